package org.meantime.systems.internal.psa;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;

/** An element of an XML file, without its text, labels and attribute lists. */
record Element(
    String file, int line, String tag, Map<String, String> attributes, List<Element> children) {
  private static final int MOST_ELEMENTS = 2_000_000;
  private static final int MOST_DEPTH = 200;
  private static final long MOST_BYTES = 200_000_000;

  /** Reads a file's root. No DTD, entity, schema or included file is ever opened. */
  static Element read(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    Element document = new Element(name, 1, "", Map.of(), new ArrayList<>());
    document.require(Files.size(file), MOST_BYTES, "bytes");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      CharsetDecoder strict = Encoding.of(in, name).newDecoder();
      document.fill(factory.createXMLStreamReader(new InputStreamReader(in, strict)));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof CharacterCodingException) {
        throw new InputException(name
            + " is not in the encoding that it declares, which is UTF-8 if it names none. Save it as UTF-8,"
            + " or name its encoding, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new InputException(name + place + ": this is not well-formed XML. " + cause);
    }
    return document.only();
  }

  private void fill(XMLStreamReader xml) throws XMLStreamException {
    List<Element> open = new ArrayList<>(List.of(this));
    for (int count = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        open.remove(open.size() - 1);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        Map<String, String> found = new HashMap<>(2);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          found.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        Element element = new Element(
            file, xml.getLocation().getLineNumber(), xml.getLocalName(), found, new ArrayList<>());
        element.require(++count, MOST_ELEMENTS, "elements");
        element.require(open.size(), MOST_DEPTH, "levels of elements");
        Progress.checkCancelled();
        if (!element.is("label") && !element.is("attributes")) {
          open.get(open.size() - 1).children.add(element);
        }
        open.add(element);
      }
    }
  }

  boolean is(String wanted) {
    return tag.equals(wanted);
  }

  String attribute(String name) {
    String value = attributes.getOrDefault(name, "");
    if (value.isEmpty()) {
      throw fault("<" + tag + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  Element only() {
    if (children.size() != 1) {
      throw fault("<" + tag + "> must hold one element, but holds " + children.size());
    }
    return children.get(0);
  }

  InputException fault(String cause) {
    return new InputException(file + ", line " + line + ": " + cause);
  }

  void require(long count, long most, String what) {
    if (count > most) {
      throw fault(
          String.format(Locale.ROOT, "there are more than %,d %s, which is the limit", most, what));
    }
  }
}
