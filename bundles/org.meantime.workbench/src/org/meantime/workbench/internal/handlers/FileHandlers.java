package org.meantime.workbench.internal.handlers;

import java.util.Optional;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Exports;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.dialogs.ImportWizard;

/** The commands of the File menu. */
final class FileHandlers {
  private FileHandlers() {}

  static final class NewProject extends Handler {
    @Override
    void run(App app) {
      app.files().create("Untitled");
    }
  }

  static final class Open extends Handler {
    @Override
    void run(App app) {
      app.files().open();
    }
  }

  static final class CloseProject extends ItemHandler {
    @Override
    void run(App app, Item item) {
      app.files().close(item.owner());
    }
  }

  static final class Save extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.owner().isDirty() || item.owner().isUntitled();
    }

    @Override
    void run(App app, Item item) {
      app.files().save(item.owner());
    }
  }

  static final class SaveAs extends ItemHandler {
    @Override
    void run(App app, Item item) {
      app.files().saveAs(item.owner());
    }
  }

  static final class Import extends Handler {
    @Override
    void run(App app) {
      ImportWizard.chooseFile(app, Optional.empty());
    }
  }

  static final class ImportClipboard extends Handler {
    @Override
    void run(App app) {
      ImportWizard.importClipboard(app);
    }
  }

  static final class Append extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.isDataset();
    }

    @Override
    void run(App app, Item item) {
      ImportWizard.chooseFile(app, Optional.of(item));
    }
  }

  static final class Export extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.isDataset() || item.isAnalysis();
    }

    @Override
    void run(App app, Item item) {
      Exports.data(app, item);
    }
  }

  static final class Report extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.project().nodes().stream().anyMatch(node -> node.content() instanceof Setup);
    }

    @Override
    void run(App app, Item item) {
      Exports.report(app, item);
    }
  }

  static final class Quit extends Handler {
    @Override
    void run(App app) {
      app.quit();
    }
  }
}
