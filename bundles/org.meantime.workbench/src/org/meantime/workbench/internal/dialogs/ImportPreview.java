package org.meantime.workbench.internal.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.Role;
import org.meantime.importer.internal.Sheet;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Node;
import org.meantime.ui.grid.internal.DatasetContent;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.GridContent;
import org.meantime.ui.grid.internal.RowOrder;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Widgets;

/**
 * The right side of the import wizard: what was understood in words, the rows, and the bad ones.
 */
final class ImportPreview {
  private static final int MOST_RAW_ROWS = 200;
  private static final int MOST_FAULTS_LISTED = 500;

  /** One attempt at reading. What is there of it depends on how far it got. */
  record Understood(
      List<String> headings,
      Optional<Sheet> sheet,
      Optional<Reading> reading,
      Optional<Appending> appending,
      String error) {
    static Understood of(
        Supplier<Imports> reader, Function<Imports, Sheet> source, Optional<Node> target) {
      Understood so = failed("");
      try {
        Imports imports = reader.get();
        Sheet sheet = source.apply(imports);
        so = new Understood(
            imports.header(sheet).names(),
            Optional.of(sheet),
            Optional.empty(),
            Optional.empty(),
            "");
        Reading reading = imports.understand(sheet);
        so = new Understood(so.headings, so.sheet, Optional.of(reading), Optional.empty(), "");
        return so.isAcceptable()
            ? new Understood(
                so.headings,
                so.sheet,
                so.reading,
                target.map(node -> Appending.of(node, reading.accept())),
                "")
            : so;
      } catch (InputException e) {
        return new Understood(
            so.headings, so.sheet, so.reading, Optional.empty(), Dialogs.explain(e));
      }
    }

    static Understood failed(String error) {
      return new Understood(List.of(), Optional.empty(), Optional.empty(), Optional.empty(), error);
    }

    boolean isAcceptable() {
      return error.isEmpty()
          && reading
              .filter(found -> found.faults().isEmpty() || found.excludesBadRows())
              .isPresent();
    }
  }

  private final App app;
  private final Composite words;
  private final Grid grid;
  private final Combo faults;
  private final Label help;
  private int[] badRows = new int[0];

  ImportPreview(Composite parent, App app) {
    this.app = app;
    Composite page = Widgets.panel(parent, 1, 4);
    words = Widgets.across(Widgets.panel(page, 1, 0));
    faults = Widgets.across(new Combo(page, SWT.READ_ONLY));
    ((GridData) faults.getLayoutData()).widthHint = 100;
    grid = new Grid(page, true, Optional.empty());
    Widgets.filling(grid.table());
    help = Widgets.text(page, "", "muted");
    faults.addListener(
        SWT.Selection, event -> grid.selectRows(new int[] {badRows[faults.getSelectionIndex()]}));
    show(Understood.failed(""));
  }

  void showHelp(String text) {
    help.setText(Widgets.literal(text));
    help.requestLayout();
  }

  void show(Understood understood) {
    Widgets.clear(words);
    faults.removeAll();
    if (!understood.error().isEmpty()) {
      Widgets.text(words, "⚠ " + inFormWords(understood.error()), "warning");
    }
    understood
        .reading()
        .ifPresentOrElse(
            this::showReading, () -> grid.show(GridContent.of(raw(understood), 1), app.palette()));
    understood
        .appending()
        .flatMap(Appending::report)
        .ifPresent(report -> Widgets.text(words, "⚠ " + report, "warning"));
    Widgets.show(faults, faults.getItemCount() > 0);
    words.getParent().layout(true, true);
  }

  private void showReading(Reading reading) {
    Dataset dataset = reading.dataset();
    String roles = Texts.list(reading.roles().entrySet().stream()
        .map(role -> Texts.quote(role.getValue()) + " as " + role.getKey().id())
        .toList());
    Widgets.heading(
        Widgets.text(
            words,
            Texts.count(dataset.rows(), "row") + " of " + dataset.shape().description()
                + (dataset.unit().isEmpty() ? "" : " in " + dataset.unit())
                + (roles.isEmpty() ? "." : ", with " + roles + "."),
            ""),
        0);
    reading.notes().stream()
        .filter(note -> !note.endsWith("--column changes that."))
        .forEach(note -> Widgets.text(
            words,
            Texts.capitalize(inFormWords(note.replace(dataset.name() + ": ", ""))),
            "muted"));
    grid.show(
        new DatasetContent(dataset, RowOrder.AS_STORED.rows(dataset), reading.faults(), false),
        app.palette());
    badRows = reading.faults().keySet().stream()
        .limit(MOST_FAULTS_LISTED)
        .mapToInt(Integer::intValue)
        .toArray();
    if (badRows.length > 0) {
      Widgets.text(
          words,
          "⚠ " + Texts.count(reading.faults().size(), "bad row")
              + (reading.excludesBadRows()
                  ? " will be kept as excluded."
                  : ". Correct the file or the columns, or tick “Keep bad rows as excluded”."),
          "warning");
      Arrays.stream(badRows)
          .forEach(row -> faults.add(Texts.capitalize(RowRules.line(dataset, row)) + ": "
              + reading.faults().get(row)));
      faults.select(0);
    }
  }

  private String inFormWords(String message) {
    return new FormWords(Imports.options(app.services()), app.services())
        .text(Arrays.stream(Role.values())
            .reduce(
                message,
                (text, role) -> text.replaceAll(
                        "--column " + role.id() + "=(NAME|\\d+)", "“" + role.label() + " column”")
                    .replace(
                        "--column " + role.id() + "=none",
                        "“" + role.label() + " column: No column”"),
                (a, b) -> b));
  }

  /** The file's first cells as they are, for when they could not be understood. */
  private static Table raw(Understood understood) {
    int width = understood.headings().size();
    Table.Builder table = Table.titled(
        "", IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
    understood
        .sheet()
        .ifPresent(sheet -> IntStream.range(0, Math.min(MOST_RAW_ROWS, sheet.size()))
            .mapToObj(sheet::row)
            .forEach(cells -> table.row(IntStream.range(0, width)
                .<Object>mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                .toList())));
    return table.build();
  }
}
