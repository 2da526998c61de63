package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.meantime.project.internal.Project;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.GridContent;
import org.meantime.workbench.internal.App;

/** What changed in the current project and when, newest first. */
public final class HistoryView {
  private final App app;
  private final Grid grid;

  @Inject
  public HistoryView(Composite parent, App app) {
    this.app = app;
    grid = new Grid(parent, false, Optional.empty());
    app.workspace().listen(parent, this::refresh);
    refresh();
  }

  /** A recorded time, in the user's zone. */
  static String local(String time) {
    try {
      return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
          .format(Instant.parse(time).atZone(ZoneId.systemDefault()));
    } catch (DateTimeParseException e) {
      return time;
    }
  }

  /** The time of day for today, and else the date. */
  private static String brief(String local) {
    String[] parts = local.split(" ");
    return parts.length == 2 && parts[0].equals(LocalDate.now().toString()) ? parts[1] : parts[0];
  }

  @Focus
  void focus() {
    grid.table().setFocus();
  }

  private void refresh() {
    List<Project.Change> history =
        app.workspace().current().map(item -> item.project().history()).orElse(List.of());
    grid.show(
        new GridContent() {
          @Override
          public int rows() {
            return history.size();
          }

          @Override
          public List<String> headings() {
            return List.of("When", "Change");
          }

          @Override
          public String text(int row, int column) {
            Project.Change change = history.get(history.size() - 1 - row);
            return column == 1 ? change.text() : brief(local(change.time()));
          }

          @Override
          public boolean isNumeric(int column) {
            return false;
          }

          @Override
          public String tip(int row, int column) {
            return local(history.get(history.size() - 1 - row).time()) + ": " + text(row, 1);
          }
        },
        app.palette());
  }
}
