package org.meantime.report.internal;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.meantime.data.internal.Texts;
import org.meantime.plot.internal.Surface;

/**
 * The font of exports. It ships with us and covers Latin, Greek and Cyrillic, so no system font is
 * needed.
 */
final class Typeface {
  static final Typeface PLAIN = new Typeface("DejaVuSansCondensed.ttf");
  static final Typeface BOLD = new Typeface("DejaVuSansCondensed-Bold.ttf");

  /** From the middle of a line of text down to its baseline, in ems. */
  static final double BASELINE = 0.35;

  private final byte[] bytes;
  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double em;

  private Typeface(String file) {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream("/" + file), file)) {
      bytes = in.readAllBytes();
      font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
      glyphs = font.getUnicodeCmapLookup();
      em = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Typeface of(Surface.Lettering lettering) {
    return lettering.bold() ? BOLD : PLAIN;
  }

  InputStream file() {
    return new ByteArrayInputStream(bytes);
  }

  /** The text on one line, with each character that the font lacks spelled out as its code. */
  String printable(String text) {
    return Texts.oneLine(text)
        .codePoints()
        .mapToObj(c -> glyphs.getGlyphId(c) > 0
            ? Character.toString(c)
            : String.format(Locale.ROOT, "[U+%04X]", c))
        .collect(Collectors.joining());
  }

  double width(String text, double size) {
    return printable(text).codePoints().map(this::advance).sum() * size / em;
  }

  /** The shape of a text that starts at the origin, on its baseline, with y downwards. */
  synchronized Path2D outline(String text, double size) {
    Path2D shape = new Path2D.Double();
    double x = 0;
    for (int c : printable(text).codePoints().toArray()) {
      try {
        GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(c));
        if (glyph != null) {
          shape.append(
              glyph
                  .getPath()
                  .getPathIterator(new AffineTransform(size / em, 0, 0, -size / em, x, 0)),
              false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      x += advance(c) * size / em;
    }
    return shape;
  }

  private int advance(int character) {
    try {
      return font.getAdvanceWidth(glyphs.getGlyphId(character));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
