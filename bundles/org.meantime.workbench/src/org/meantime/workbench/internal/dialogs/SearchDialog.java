package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.data.internal.Texts;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Offers;
import org.meantime.workbench.internal.OpenProject;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Entries;

/** Finds any analysis, command or item by a few letters of its name or of what it does. */
public final class SearchDialog extends PlainDialog {
  private static final int MOST_SHOWN = 60;

  private final App app;
  private final List<Match> all = new ArrayList<>();
  private List<Match> shown = List.of();
  private Optional<Match> chosen = Optional.empty();

  /**
   * Something to find.
   *
   * @param detail a sentence on it
   * @param more further words that lead to it
   */
  private record Match(String label, String place, String detail, String more, Runnable action) {
    /** 0 where the label begins with the words, and more the further in they are; -1 if absent. */
    int rank(String query) {
      String name = lower(label);
      String brief = name + " " + lower(place + " " + detail);
      List<String> texts = List.of(name, brief, brief + " " + lower(more));
      if (name.startsWith(query)) {
        return 0;
      }
      for (String text : texts) {
        if (Arrays.stream(query.split("\\s+")).allMatch(text::contains)) {
          return 1 + texts.indexOf(text);
        }
      }
      return -1;
    }
  }

  private SearchDialog(App app) {
    super(app, "Find a Command", "Go");
    this.app = app;
    List<Analysis> analyses = new ArrayList<>(Offers.first(app));
    Offers.byTopic(app).values().forEach(analyses::addAll);
    analyses.stream().distinct().forEach(this::add);
    app.commands()
        .enabled()
        .forEach(
            each -> all.add(new Match(each.label(), each.menu() + " menu", "", "", each.action())));
    for (MenuEntry.Place place : MenuEntry.Place.values()) {
      String menu = place.name().charAt(0) + lower(place.name().substring(1)) + " menu";
      Entries.of(app, place).stream()
          .filter(Entries.Entry::enabled)
          .forEach(entry -> all.add(new Match(entry.label(), menu, "", "", entry.action())));
    }
    for (OpenProject open : app.workspace().projects()) {
      open.project()
          .nodes()
          .forEach(node -> all.add(new Match(
              node.name(),
              "In " + open.name(),
              open.project().path(node),
              node.notes(),
              () -> app.editors().open(new Item(open, node.id())))));
    }
  }

  /** Asks, and then does what was chosen. */
  public static void run(App app) {
    SearchDialog dialog = new SearchDialog(app);
    if (dialog.open() == OK) {
      dialog.chosen.ifPresent(match -> match.action().run());
    }
  }

  private void add(Analysis analysis) {
    List<String> more = new ArrayList<>(List.of(analysis.id(), analysis.method()));
    for (Option option : analysis.options(app.services())) {
      more.add(option.label());
      option.choices().forEach(choice -> more.add(choice.label()));
    }
    all.add(new Match(
        analysis.label(),
        analysis.topic().question(),
        analysis.summary(),
        String.join(" ", more),
        () -> Analyses.add(app, analysis, Map.of())));
  }

  @Override
  void fill(Composite page) {
    Text query = Widgets.search(page, "An analysis, a command or an item");
    query.setData("option", "search");
    Tree list = new Tree(page, SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(640, 300).applyTo(list);
    new TreeColumn(list, SWT.NONE).setWidth(310);
    new TreeColumn(list, SWT.NONE).setWidth(320);
    Label detail = Widgets.text(page, "", "muted");
    GridDataFactory.fillDefaults().hint(640, 40).applyTo(detail);
    query.addListener(SWT.Modify, event -> {
      filter(list, query.getText());
      select(list, detail, 0);
    });
    query.addListener(SWT.KeyDown, event -> {
      if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
        event.doit = false;
        select(
            list,
            detail,
            chosen.map(shown::indexOf).orElse(0) + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
      }
    });
    list.addListener(SWT.Selection, event -> {
      if (event.item instanceof TreeItem item) {
        select(list, detail, list.indexOf(item));
      }
    });
    list.addListener(SWT.MouseDoubleClick, event -> okPressed());
    filter(list, "");
    select(list, detail, 0);
  }

  private void filter(Tree list, String typed) {
    String query = lower(typed.strip());
    shown = all.stream()
        .filter(match -> match.rank(query) >= 0)
        .sorted(Comparator.comparingInt(match -> match.rank(query)))
        .limit(MOST_SHOWN)
        .toList();
    list.removeAll();
    for (Match match : shown) {
      new TreeItem(list, SWT.NONE)
          .setText(new String[] {Texts.oneLine(match.label()), match.place()});
    }
  }

  private void select(Tree list, Label detail, int wanted) {
    int place = Math.max(0, Math.min(shown.size() - 1, wanted));
    chosen = shown.stream().skip(place).findFirst();
    chosen.ifPresent(match -> list.setSelection(list.getItem(place)));
    detail.setText(Widgets.literal(chosen.map(Match::detail).orElse("Nothing has these words.")));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
