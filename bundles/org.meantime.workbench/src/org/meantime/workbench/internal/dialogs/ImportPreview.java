package org.meantime.workbench.internal.dialogs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Header;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.log.Log;
import org.meantime.ui.grid.internal.DatasetContent;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.GridContent;
import org.meantime.ui.grid.internal.RowOrder;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;

/**
 * The right side of the import wizard: what was understood in words, the rows, and the bad ones.
 */
final class ImportPreview {
  private static final double MOST_FOR_WORDS = 0.6;
  private static final int MOST_RAW_ROWS = 200;
  private static final int MOST_FAULTS_LISTED = 500;

  private final App app;
  private final Composite words;
  private final Questions questions;
  private final Composite top;
  private final Grid grid;
  private final Combo faults;
  private final Label help;
  private int[] badRows = new int[0];

  ImportPreview(Composite parent, App app, Runnable answered) {
    this.app = app;
    Composite page = Widgets.panel(parent, 1, 4);
    top = Widgets.scrolling(page, 0);
    Widgets.across(top.getParent());
    words = Widgets.across(Widgets.panel(top, 1, 0));
    questions = new Questions(top, this::inFormWords, answered);
    page.addListener(SWT.Resize, event -> fit());
    faults = Widgets.across(new Combo(page, SWT.READ_ONLY));
    ((GridData) faults.getLayoutData()).widthHint = 100;
    grid = new Grid(page, true, Optional.empty());
    Widgets.filling(grid.table());
    help = Widgets.text(page, "", "muted");
    faults.addListener(
        SWT.Selection, event -> grid.selectRows(new int[] {badRows[faults.getSelectionIndex()]}));
    show(Understood.failed(""));
  }

  Questions questions() {
    return questions;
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
            reading -> showReading(reading, understood.summary()),
            () -> grid.show(GridContent.of(raw(understood), 1), app.palette()));
    understood.appending().ifPresent(appending -> {
      Widgets.text(words, Texts.sentence(appending.describe()), "");
      Stream.of(appending.report(), appending.absent())
          .flatMap(Optional::stream)
          .forEach(report -> Widgets.text(words, "⚠ " + report, "warning"));
    });
    Widgets.show(words, words.getChildren().length > 0);
    questions.show(understood.questions(), understood.words());
    Widgets.show(faults, faults.getItemCount() > 0);
    fit();
  }

  /** The words and questions take the room that they need, but leave some for the rows. */
  private void fit() {
    Composite page = top.getParent().getParent();
    Rectangle room = page.getClientArea();
    ((GridData) top.getParent().getLayoutData()).heightHint = Math.min(
        top.computeSize(Math.max(100, room.width - 24), SWT.DEFAULT).y,
        (int) (MOST_FOR_WORDS * room.height));
    page.layout(true, true);
    Widgets.reflow(top);
  }

  private void showReading(Reading reading, Understood.Summary summary) {
    Dataset dataset = reading.dataset();
    Holds holds = Log.isRead(reading.options()) ? Holds.LOG : Holds.of(dataset.contents());
    Widgets.heading(Widgets.text(words, holds.label() + ": " + summary.counts() + ".", ""), 0);
    Stream.concat(
            reading.leftOut().isEmpty()
                ? Stream.<String>empty()
                : Stream.of("Left out: " + Formats.list(reading.leftOut()) + "."),
            reading.notes().stream()
                .map(note -> inFormWords(note.replace(dataset.name() + ": ", ""))))
        .forEach(note -> Widgets.text(words, Formats.capitalize(note), "muted"));
    summary
        .selection()
        .ifPresent(cause -> Widgets.text(words, "⚠ " + Formats.capitalize(cause), "warning"));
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
          "⚠ " + Formats.count(reading.faults().size(), "bad row")
              + (reading.excludesBadRows()
                  ? " will be kept as excluded."
                  : reading.words().filter(known -> !known.unknown().isEmpty()).isPresent()
                      ? ". Correct the file, or say what each word means."
                      : ". Correct the file or the columns, or tick “Keep bad rows as excluded”."),
          "warning");
      Arrays.stream(badRows)
          .forEach(row -> faults.add(Formats.capitalize(RowRules.line(dataset, row)) + ": "
              + reading.faults().get(row)));
      faults.select(0);
    }
  }

  private String inFormWords(String message) {
    String text = message;
    for (Map.Entry<String, String> role : RoleForm.labels(app.services()).entrySet()) {
      text = text.replace(
          "--column " + role.getKey() + "=NAME", "the column for “" + role.getValue() + "”");
    }
    return new FormWords(Imports.options(app.services()), app.services()).text(text);
  }

  /** The file's first cells as they are, for when they could not be understood. */
  private static Table raw(Understood understood) {
    int width = understood.headings().size();
    Table.Builder table = Table.titled("", understood.headings());
    int first = understood.header().map(Header::firstRow).orElse(0);
    understood
        .sheet()
        .ifPresent(sheet -> IntStream.range(first, Math.min(first + MOST_RAW_ROWS, sheet.size()))
            .mapToObj(sheet::row)
            .forEach(cells -> table.row(IntStream.range(0, width)
                .<Object>mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                .toList())));
    return table.build();
  }
}
