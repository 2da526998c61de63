package org.meantime.ui.systems.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Writes on a canvas. Measuring text is the slowest part of painting, so that is remembered. */
final class Lettering {
  private static final int MOST_REMEMBERED = 20_000;

  private record Wanted(String text, Font font, int room) {}

  private record Fitted(String text, Point size) {}

  private final ResourceManager resources;
  private final FontDescriptor base;
  private final Map<Integer, Font> fonts = new HashMap<>();
  private final Map<Wanted, Fitted> fitted = new HashMap<>();

  Lettering(Control owner) {
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
    base = FontDescriptor.createFrom(owner.getDisplay().getSystemFont());
  }

  /** The font whose letters are about so many pixels high. */
  Font font(double pixels, boolean bold) {
    int points = (int) Math.round(pixels * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75) - 0.2);
    return fonts.computeIfAbsent(
        bold ? -points : points,
        key -> resources.create(
            base.setHeight(Math.max(1, points)).setStyle(bold ? SWT.BOLD : SWT.NORMAL)));
  }

  /**
   * Writes one line in a box, cut short if need be, in the context's font and colour.
   *
   * @param align {@link SWT#LEFT}, {@link SWT#CENTER} or {@link SWT#RIGHT}
   * @return the width that it took
   */
  int write(GC gc, String text, Rectangle box, int align) {
    if (text.isEmpty() || box.width <= 0) {
      return 0;
    }
    if (fitted.size() > MOST_REMEMBERED) {
      fitted.clear();
    }
    Fitted line =
        fitted.computeIfAbsent(new Wanted(text, gc.getFont(), box.width), key -> fit(gc, key));
    int spare = box.width - line.size().x;
    int indent = align == SWT.CENTER ? spare / 2 : spare;
    gc.drawString(
        line.text(),
        box.x + (align == SWT.LEFT ? 0 : indent),
        box.y + (box.height - line.size().y) / 2,
        true);
    return line.size().x;
  }

  /** The middle of a name is left out, since its end often tells it from its neighbours. */
  private static Fitted fit(GC gc, Wanted wanted) {
    String shown = wanted.text().replaceAll("\\p{Cntrl}", " ");
    int[] letters = shown.codePoints().toArray();
    Point size = gc.stringExtent(shown);
    for (int kept = letters.length; size.x > wanted.room() && kept > 1; ) {
      kept = Math.max(1, Math.min(kept - 1, kept * wanted.room() / size.x));
      int tail = Math.min(3, kept / 3);
      shown = new String(letters, 0, kept - tail) + "…"
          + new String(letters, letters.length - tail, tail);
      size = gc.stringExtent(shown);
    }
    return new Fitted(shown, size);
  }
}
