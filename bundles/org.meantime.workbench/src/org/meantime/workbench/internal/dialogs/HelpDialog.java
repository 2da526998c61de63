package org.meantime.workbench.internal.dialogs;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.internal.FormWords;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Formats;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Offers;
import org.meantime.workbench.internal.Widgets;

/**
 * What each analysis answers, its method and its options, starting at the one that is being worked
 * on.
 */
public final class HelpDialog extends PlainDialog {
  private final App app;

  public HelpDialog(App app) {
    super(app, "Help on Analyses", "");
    this.app = app;
  }

  @Override
  void fill(Composite page) {
    List<Analysis> analyses =
        Offers.byTopic(app).values().stream().flatMap(List::stream).toList();
    Combo choice = Widgets.across(new Combo(page, SWT.READ_ONLY));
    analyses.forEach(
        analysis -> choice.add(analysis.label() + "  –  " + analysis.topic().question()));
    Composite text = Widgets.scrolling(page, 4);
    GridDataFactory.fillDefaults().grab(true, true).hint(620, 440).applyTo(text.getParent());
    Runnable show = () -> {
      Analysis analysis = analyses.get(choice.getSelectionIndex());
      Widgets.clear(text);
      Widgets.heading(Widgets.text(text, analysis.summary(), ""), 1);
      Widgets.text(text, analysis.method(), "");
      for (Input input : analysis.inputs()) {
        Widgets.heading(Widgets.text(text, input.label(), ""), 0);
        Widgets.text(text, describe(input), "muted");
      }
      for (Option option : Runner.options(analysis, app.services())) {
        Widgets.heading(Widgets.text(text, option.label() + "  (--" + option.name() + ")", ""), 0);
        Widgets.text(
            text,
            option.help()
                + (option.defaultText().isEmpty()
                    ? ""
                    : " Default: " + FormWords.spoken(option, option.defaultText()) + "."),
            "muted");
      }
      Widgets.reflow(text);
    };
    String current = app.workspace()
        .current()
        .filter(Item::isAnalysis)
        .flatMap(Item::node)
        .map(node -> node.setup().analysis())
        .orElse("");
    choice.select(Math.max(0, analyses.stream().map(Analysis::id).toList().indexOf(current)));
    choice.addListener(SWT.Selection, event -> show.run());
    show.run();
  }

  private static String describe(Input input) {
    String takes = input.takesModel()
        ? "A fit, a typed distribution, or " + input.contents().description() + " to fit."
        : "A dataset of " + input.contents().description() + ".";
    List<String> columns = input.roles().stream()
        .map(role -> role.id() + (role.required() ? "" : " (optional)"))
        .toList();
    return columns.isEmpty() ? takes : "A dataset with the columns " + Formats.list(columns) + ".";
  }
}
