package org.meantime.ui.grid.internal;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.TextDecorationEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.meantime.plot.internal.Palette;
import org.meantime.ui.charts.internal.SwtSurface;

/** Flat colours for a grid, from the palette of the figures. */
final class GridLook {
  static final String NUMERIC = "numeric";

  private GridLook() {}

  static void apply(NatTable table, Palette palette) {
    boolean dark = palette == Palette.DARK;
    IConfigRegistry registry = table.getConfigRegistry();
    Font font = table.getDisplay().getSystemFont();
    int selected = dark ? 0x2d4f73 : 0xd3e6f8;
    table.setBackground(color(palette.background()));
    registry.registerConfigAttribute(
        CellConfigAttributes.GRID_LINE_COLOR, color(palette.majorGrid()));
    ICellPainter painter = new BackgroundPainter(
        new PaddingDecorator(new TextPainter(false, false), 0, 8, 0, 8, false));
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER, new LineBorderDecorator(painter));
    Style body = style(palette.background(), palette.text(), font);
    body.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, body);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, style(selected, palette.text(), font), DisplayMode.SELECT);
    Style anchor = style(selected, palette.text(), font);
    anchor.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(1, color(palette.colors().get(0)), BorderStyle.LineStyleEnum.SOLID));
    register(registry, anchor, SelectionStyleLabels.SELECTION_ANCHOR_STYLE, DisplayMode.SELECT);
    for (String region :
        List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_PAINTER, painter, DisplayMode.NORMAL, region);
      registry.registerConfigAttribute(
          CellConfigAttributes.RENDER_GRID_LINES, true, DisplayMode.NORMAL, region);
      register(
          registry, style(palette.minorGrid(), palette.text(), font), region, DisplayMode.NORMAL);
      register(registry, style(palette.area(), palette.text(), font), region, DisplayMode.SELECT);
    }
    for (String label : List.of(
        SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE,
        SelectionStyleLabels.ROW_FULLY_SELECTED_STYLE)) {
      register(registry, style(selected, palette.text(), font), label, DisplayMode.SELECT);
    }
    Style right = new Style();
    right.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    register(registry, right, NUMERIC, DisplayMode.NORMAL);
    register(
        registry,
        style(dark ? 0x6b2a2a : 0xfbd9d6, palette.text(), font),
        GridContent.Mark.BAD.name(),
        DisplayMode.NORMAL);
    Style excluded = style(palette.minorGrid(), palette.frame(), font);
    excluded.setAttributeValue(
        CellStyleAttributes.TEXT_DECORATION, TextDecorationEnum.STRIKETHROUGH);
    register(registry, excluded, GridContent.Mark.EXCLUDED.name(), DisplayMode.NORMAL);
    table.redraw();
  }

  private static void register(
      IConfigRegistry registry, Style style, String label, DisplayMode mode) {
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, label);
  }

  private static Style style(int background, int foreground, Font font) {
    Style style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, color(background));
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, color(foreground));
    style.setAttributeValue(CellStyleAttributes.FONT, font);
    return style;
  }

  private static Color color(int rgb) {
    return SwtSurface.color(rgb);
  }
}
