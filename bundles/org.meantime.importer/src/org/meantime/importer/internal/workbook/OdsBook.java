package org.meantime.importer.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meantime.data.Formats;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;

/** An OpenDocument spreadsheet, read as a stream. */
final class OdsBook implements Book {
  static final String CONTENT = "content.xml";

  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
  private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

  @FunctionalInterface
  private interface Pass {
    void over(XMLStreamReader xml) throws XMLStreamException;
  }

  private final String name;
  private final ZipFile zip;
  private final List<Page> pages = new ArrayList<>();

  OdsBook(Path file) throws IOException {
    name = String.valueOf(file.getFileName());
    zip = new ZipFile(file.toFile());
    try {
      parse(this::findPages);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  @Override
  public List<Page> pages() {
    return pages;
  }

  @Override
  public void read(Page page, Predicate<Line> reader) throws IOException {
    parse(xml -> {
      int tables = 0;
      while (tables <= page.index() && xml.hasNext()) {
        xml.next();
        tables += opens(xml, TABLE, "table") ? 1 : 0;
      }
      readRows(xml, reader);
    });
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void parse(Pass pass) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(zip.getEntry(CONTENT))) {
      pass.over(factory.createXMLStreamReader(in));
    } catch (XMLStreamException e) {
      throw new IOException(
          "it is damaged or encrypted (" + Texts.oneLine(Texts.cause(e)) + ")", e);
    }
  }

  private void findPages(XMLStreamReader xml) throws XMLStreamException {
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.hasNext()) {
      xml.next();
      if (opens(xml, STYLE, "style")) {
        style = attribute(xml, STYLE, "name");
      } else if (opens(xml, STYLE, "table-properties")
          && attribute(xml, TABLE, "display").equals("false")) {
        hiddenStyles.add(style);
      } else if (opens(xml, TABLE, "table")) {
        pages.add(new Page(
            pages.size(),
            attribute(xml, TABLE, "name"),
            hiddenStyles.contains(attribute(xml, TABLE, "style-name"))));
      }
    }
  }

  private void readRows(XMLStreamReader xml, Predicate<Line> reader) throws XMLStreamException {
    long next = 1;
    while (isWithin(xml, "table")) {
      if (opens(xml, TABLE, "table-row")) {
        long end = next + repeats(xml, "number-rows-repeated");
        boolean hidden =
            List.of("collapse", "filter").contains(attribute(xml, TABLE, "visibility"));
        List<Value> values = readCells(xml);
        if (!values.isEmpty()) {
          Limits.require(end - 2, Limits.ROWS, name, "rows");
        }
        for (long number = next; !values.isEmpty() && number < end; number++) {
          if (!reader.test(new Line((int) number, hidden, values))) {
            return;
          }
        }
        next = end;
      }
    }
  }

  /** A row's cells, without the thousands of blank ones that may pad it. */
  private List<Value> readCells(XMLStreamReader xml) throws XMLStreamException {
    List<Value> values = new ArrayList<>();
    long blanks = 0;
    while (isWithin(xml, "table-row")) {
      if (opens(xml, TABLE, "table-cell") || opens(xml, TABLE, "covered-table-cell")) {
        int repeats = repeats(xml, "number-columns-repeated");
        Value value = readCell(xml);
        if (value.text().isEmpty()) {
          blanks += repeats;
        } else {
          Limits.require(values.size() + blanks + repeats, Limits.COLUMNS, name, "columns");
          values.addAll(Collections.nCopies((int) blanks, Value.BLANK));
          values.addAll(Collections.nCopies(repeats, value));
          blanks = 0;
        }
      }
    }
    return values;
  }

  private Value readCell(XMLStreamReader xml) throws XMLStreamException {
    String formula = attribute(xml, TABLE, "formula");
    String type = attribute(xml, OFFICE, "value-type");
    String stored = switch (type) {
      case "float", "percentage", "currency" ->
        Formats.exact(Numbers.parse(attribute(xml, OFFICE, "value")));
      case "date" -> attribute(xml, OFFICE, "date-value");
      case "time" ->
        NumberFormats.duration(
            Duration.parse(attribute(xml, OFFICE, "time-value")).toMillis());
      case "boolean" -> attribute(xml, OFFICE, "boolean-value");
      default -> "";
    };
    Optional<String> shown = readText(xml);
    if (!stored.isEmpty()) {
      return new Value(stored, false, formula);
    }
    return new Value(
        shown.orElse(type.isEmpty() && !formula.isEmpty() ? Value.NOT_STORED : ""), true, formula);
  }

  /** The cell's own paragraphs, if it has any. Those of its comments and drawings lie deeper. */
  private Optional<String> readText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean any = false;
    boolean inParagraph = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        inParagraph = depth == 1 ? opens(xml, TEXT, "p") : inParagraph;
        any |= inParagraph;
        text.append(
            inParagraph && List.of("p", "s", "tab", "line-break").contains(xml.getLocalName())
                ? " "
                : "");
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (inParagraph && depth > 1 && xml.isCharacters()) {
        text.append(xml.getText());
      }
      Limits.require(text.length() - 1L, Limits.CELL_LENGTH, name, "characters in one cell");
    }
    return any ? Optional.of(text.toString().strip()) : Optional.empty();
  }

  /** Moves on, and says whether the end of the named element is still to come. */
  private static boolean isWithin(XMLStreamReader xml, String element) throws XMLStreamException {
    return xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element);
  }

  private static boolean opens(XMLStreamReader xml, String namespace, String element) {
    return xml.isStartElement()
        && xml.getLocalName().equals(element)
        && namespace.equals(xml.getNamespaceURI());
  }

  private static int repeats(XMLStreamReader xml, String attribute) {
    String text = attribute(xml, TABLE, attribute);
    return text.isEmpty() ? 1 : Math.max(1, Integer.parseInt(text));
  }

  private static String attribute(XMLStreamReader xml, String namespace, String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(namespace, attribute), "");
  }
}
