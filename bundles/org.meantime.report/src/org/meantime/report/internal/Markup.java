package org.meantime.report.internal;

/** Users' text as text in HTML and SVG. */
final class Markup {
  private Markup() {}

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
