package org.meantime.workbench.internal.api;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Values;
import org.meantime.workbench.ItemKind;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;
import org.meantime.workbench.internal.App;

/** The menu entries that extensions bring. They are looked up each time that a menu opens. */
public final class Entries {
  /** An entry for the present selection. Its action shows its own failure. */
  public record Entry(String label, boolean enabled, Runnable action) {}

  private Entries() {}

  public static List<Entry> of(App app, MenuEntry.Place place) {
    Stream<MenuEntry> makers = Kinds.all(app).stream().map(kind -> new NewItem(app, kind));
    return Stream.concat(makers, app.services().all(MenuEntry.class).stream())
        .filter(entry -> entry.place() == place)
        .map(entry -> bind(app, entry))
        .toList();
  }

  private static Entry bind(App app, MenuEntry entry) {
    Workbench workbench = new PublicWorkbench(app);
    Selection selection = workbench.selection();
    try {
      return new Entry(
          entry.label(),
          entry.isEnabled(selection),
          () -> app.dialogs().guard(() -> entry.run(selection, workbench)));
    } catch (RuntimeException | LinkageError e) {
      // The rest of the menu must still open, so the fault is shown to whoever chooses the entry.
      return new Entry(entry.label(), true, () -> app.dialogs().report(e));
    }
  }

  /** The entry that each kind of item has. */
  private record NewItem(App app, ItemKind kind) implements MenuEntry {
    @Override
    public String id() {
      return kind.id();
    }

    @Override
    public String label() {
      return "New " + kind.label() + "…";
    }

    @Override
    public Place place() {
      return Place.EDIT;
    }

    @Override
    public void run(Selection selection, Workbench workbench) {
      app.dialogs().askText("New " + kind.label(), "Name:", kind.label()).ifPresent(name -> {
        ProjectItem place = new PublicItem(app, app.files().currentOrNew());
        workbench.open(place.add(kind.id(), name, new Values(), List.of()));
      });
    }
  }
}
