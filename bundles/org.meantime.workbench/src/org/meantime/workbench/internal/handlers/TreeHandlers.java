package org.meantime.workbench.internal.handlers;

import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.ItemActions;

/** The commands that add and arrange the items of a project's tree. */
final class TreeHandlers {
  private TreeHandlers() {}

  static final class NewEquipment extends Handler {
    @Override
    void run(App app) {
      ItemActions.newEquipment(app);
    }
  }

  static final class NewDataset extends Handler {
    @Override
    void run(App app) {
      ItemActions.newDataset(app);
    }
  }

  static final class SetUnit extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.isDataset();
    }

    @Override
    void run(App app, Item item) {
      ItemActions.setUnit(app, item);
    }
  }

  static final class Rename extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.node().isPresent();
    }

    @Override
    void run(App app, Item item) {
      ItemActions.rename(app, item);
    }
  }

  static final class Duplicate extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.node().isPresent();
    }

    @Override
    void run(App app, Item item) {
      item.owner().edit(project -> project.duplicate(item.id()));
    }
  }

  static final class Move extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.node().isPresent();
    }

    @Override
    void run(App app, Item item) {
      ItemActions.move(app, item);
    }
  }

  static final class Delete extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.node().isPresent();
    }

    @Override
    void run(App app, Item item) {
      ItemActions.delete(app);
    }
  }
}
