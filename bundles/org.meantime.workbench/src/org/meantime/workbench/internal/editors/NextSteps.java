package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Analysis;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Commands;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Offers;
import org.meantime.workbench.internal.Widgets;

/** Links to what naturally follows a result. */
final class NextSteps {
  private final App app;
  private final Item item;
  private final Composite row;

  NextSteps(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    row = Widgets.across(new Composite(parent, SWT.NONE));
    // Without a hint, the row would ask for all its links on one line.
    ((GridData) row.getLayoutData()).widthHint = 1;
    RowLayout layout = new RowLayout();
    layout.spacing = 2;
    layout.marginLeft = 8;
    row.setLayout(layout);
    Widgets.show(row, false);
  }

  void show(boolean hasResult) {
    Widgets.clear(row);
    if (hasResult && item.exists()) {
      Widgets.styled(new Label(row, SWT.NONE), "muted").setText("Next: ");
      for (Analysis next : Offers.after(app, item)) {
        link(next.label(), () -> Analyses.add(app, next, Map.of()), next.summary());
        Widgets.styled(new Label(row, SWT.NONE), "muted").setText(" · ");
      }
      link("Report…", () -> app.commands().run(Commands.REPORT), "Writes this result as a report.");
    }
    Widgets.show(row, hasResult);
    row.requestLayout();
  }

  private void link(String label, Runnable action, String tip) {
    Widgets.link(row, label, () -> {
          app.workspace().select(List.of(item));
          app.dialogs().guard(action);
        })
        .setToolTipText(Widgets.literal(tip));
  }
}
