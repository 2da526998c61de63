package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.meantime.analysis.Option;
import org.meantime.report.Exporter;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;

/** Asks what a report is of, what it holds, and what the user has to say in it. */
public final class ReportDialog extends PlainDialog {
  private static final String SCOPE = "scope";
  private static final String FORMAT = "format";

  /**
   * What was chosen.
   *
   * @param title for a plan that has none
   */
  public record Choice(ReportPlan plan, Item scope, String title) {}

  private record Controls(FormPanel form, Text text, ReportContents contents) {}

  private final App app;
  private final Item item;
  private final ReportPlan kept;
  private final boolean part;
  private final String title;
  private Optional<Controls> controls = Optional.empty();
  private Optional<Choice> choice = Optional.empty();

  public ReportDialog(App app, Item item) {
    super(app, "Report", "OK");
    this.app = app;
    this.item = item;
    kept = ReportPlan.of(item.project());
    part = item.node()
        .filter(node -> !ProjectReports.analyses(item.project(), List.of(node)).isEmpty())
        .isPresent();
    title = item.owner().isUntitled() && part ? item.name() : item.owner().name();
  }

  /** The choice, unless the dialog is cancelled. */
  public Optional<Choice> ask() {
    open();
    return choice;
  }

  @Override
  void fill(Composite page) {
    Composite sides = Widgets.filling(Widgets.panel(page, 2, 0));
    ((GridLayout) sides.getLayout()).horizontalSpacing = 16;
    Composite left = Widgets.filling(Widgets.panel(sides, 1, 0));
    Map<String, String> initial = new HashMap<>(kept.settings());
    initial.remove("text");
    // The format may have been that of an extension which is gone.
    if (app.services().find(Exporter.class, kept.setting(FORMAT, "")).isEmpty()) {
      initial.remove(FORMAT);
    }
    FormPanel form = new FormPanel(
        Widgets.across(Widgets.panel(left, 1, 0)), options(), initial, this::showContents);
    Widgets.text(left, "Your own text", "");
    Text text = new Text(left, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 130).applyTo(text);
    text.setData("option", "text");
    text.setText(kept.setting("text", ""));
    // Tab would else be typed, and leave the keyboard no way out.
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    Widgets.text(left, "The notes of each analysis, in Properties, go into its section.", "muted");
    Composite right = Widgets.filling(Widgets.panel(sides, 1, 0));
    Widgets.text(right, "Contents", "");
    ReportContents contents = new ReportContents(right, item.project(), kept);
    Widgets.text(right, "Findings and cautions are always given.", "muted");
    controls = Optional.of(new Controls(form, text, contents));
    showContents();
  }

  @Override
  protected void okPressed() {
    controls.ifPresent(shown -> shown.form().accept().ifPresent(values -> {
      Map<String, String> settings = new HashMap<>(values);
      settings.remove(SCOPE);
      settings.put(
          "text", String.join("\n", shown.text().getText().strip().lines().toList()));
      settings.remove("text", "");
      choice = Optional.of(new Choice(shown.contents().plan(settings), scope(values), title));
      super.okPressed();
    }));
  }

  private void showContents() {
    controls.ifPresent(shown -> {
      Map<String, String> values = shown.form().values();
      shown
          .contents()
          .show(
              ProjectReports.analyses(item.project(), scope(values).tops()),
              ReportPlan.USUAL.with(values).isBrief());
    });
  }

  private Item scope(Map<String, String> values) {
    return part && !values.containsKey(SCOPE) ? item : item.owner().root();
  }

  private List<Option> options() {
    List<Option> options = new ArrayList<>();
    if (part) {
      options.add(Option.of(
              Option.Kind.CHOICE,
              SCOPE,
              "Report on",
              "Reports give stored results, and mark those that are stale.")
          .withChoices("item", item.name(), "project", "The whole project")
          .withDefault("item"));
    }
    options.add(Option.of(Option.Kind.TEXT, "title", "Title", "The title on the first page.")
        .withDefault(title));
    options.add(Option.of(
            Option.Kind.TEXT,
            "marking",
            "Marking",
            "Text for the head and foot of every page, such as a classification.")
        .withHint("None"));
    options.add(Option.of(
            Option.Kind.CHOICE,
            FORMAT,
            "Format",
            "A workbook also holds the points of each figure. CSV holds text and tables alone.")
        .withServices(app.services().all(Exporter.class))
        .withDefault("pdf"));
    return options;
  }
}
