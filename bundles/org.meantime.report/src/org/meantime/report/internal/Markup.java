package org.meantime.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Users' text as text in HTML, SVG and a Word document. */
final class Markup {
  private Markup() {}

  /** The text of a file beside this class, such as a sheet of styles. */
  static String resource(String name) throws IOException {
    try (InputStream in = Markup.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> {
      boolean legal =
          c >= ' ' && c != 0xfffe && c != 0xffff && Character.getType(c) != Character.SURROGATE
              || c == '\n';
      if ("<>&\"'".indexOf(c) >= 0) {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(legal ? c : ' ');
      }
    });
    return out.toString();
  }
}
