package org.meantime.systems.internal.psa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** Finds the encoding of XML. The JDK's parser can too, but prints bad bytes to standard error. */
final class Encoding {
  private static final int HEAD = 200;
  private static final String UTF_8_MARK = "\357\273\277";
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private Encoding() {}

  /** The stream must support marks, and is left where that encoding can read on. */
  static Charset of(InputStream in, String file) throws IOException {
    in.mark(HEAD);
    String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    in.reset();
    if (head.startsWith(UTF_8_MARK)) {
      in.skipNBytes(UTF_8_MARK.length());
      return StandardCharsets.UTF_8;
    }
    if (head.startsWith("\376\377") || head.startsWith("\377\376") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16;
    }
    if (head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    String name = declared.lookingAt() ? String.valueOf(declared.group(1)) : "UTF-8";
    if (!Charset.isSupported(name)) {
      throw new InputException(
          file + " declares the unknown encoding " + Formats.quote(name) + ". Save it as UTF-8");
    }
    return Charset.forName(name);
  }
}
