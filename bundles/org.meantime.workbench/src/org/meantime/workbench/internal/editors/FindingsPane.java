package org.meantime.workbench.internal.editors;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.project.internal.Data;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;

/**
 * A result's findings and warnings, across the top of its editor. Past a share of the height, they
 * scroll.
 */
final class FindingsPane {
  private static final double SHARE = 0.2;

  /** More inputs than these would push the answer out of sight, so all but the first follow it. */
  private static final int MOST_READ_FIRST = 3;

  private final App app;
  private final Item item;
  private final Composite page;
  private int tallest;

  FindingsPane(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    page = Widgets.scrolling(parent, 8);
    ((GridLayout) page.getLayout()).verticalSpacing = 3;
    ((GridLayout) page.getLayout()).marginHeight = 6;
    Widgets.across(page.getParent());
    parent.addListener(SWT.Resize, event -> {
      tallest = 0;
      fit();
    });
    fit();
  }

  /**
   * Warnings follow the main finding at once, so that they are never scrolled out of sight by
   * lesser ones.
   */
  void show(Result result) {
    Widgets.clear(page);
    int opening = result.read().size() > MOST_READ_FIRST ? 1 : result.read().size();
    addRead(result.read().subList(0, opening));
    result.findings().stream()
        .limit(1)
        .forEach(finding -> Widgets.heading(Widgets.text(page, finding, ""), 0));
    result.warnings().forEach(warning -> Widgets.text(page, "⚠ " + warning, "warning"));
    result.findings().stream().skip(1).forEach(finding -> Widgets.text(page, finding, ""));
    addRead(result.read().subList(opening, result.read().size()));
    result
        .datasets()
        .forEach(dataset -> Widgets.button(
            page,
            Widgets.literal("Add " + Formats.quote(dataset.name()) + " to the Project"),
            () -> app.editors()
                .add(
                    item,
                    dataset.name(),
                    Data.of(
                        dataset, "Made by " + item.name() + ", " + LocalDate.now(), Map.of()))));
    fit();
  }

  private void addRead(List<String> sentences) {
    if (!sentences.isEmpty()) {
      Widgets.text(page, String.join(" ", sentences), "muted");
    }
  }

  private void fit() {
    Composite scroller = page.getParent();
    Rectangle room = scroller.getParent().getClientArea();
    // It does not shrink with each new result, so that the form below stays under the pointer.
    tallest =
        Math.max(tallest, room.width < 200 ? 0 : page.computeSize(room.width - 16, SWT.DEFAULT).y);
    ((GridData) scroller.getLayoutData()).heightHint =
        (int) Math.min(tallest, Math.max(100, SHARE * room.height));
    Widgets.show(scroller, page.getChildren().length > 0);
    scroller.getParent().layout(true, true);
    Widgets.reflow(page);
  }
}
