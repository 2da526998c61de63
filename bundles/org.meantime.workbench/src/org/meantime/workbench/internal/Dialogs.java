package org.meantime.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Texts;

/** Messages, questions and file choosers. */
public final class Dialogs {
  private static final String TITLE = "Meantime";

  /**
   * Asks for a file. The system's chooser cannot be driven from inside the process, so tests
   * replace it.
   */
  @FunctionalInterface
  public interface Chooser {
    /** The filters are patterns such as "*.csv;*.tsv", by their names. */
    Optional<Path> choose(
        String title, boolean saving, String suggestedName, Map<String, String> filters);
  }

  private final App app;
  private final Set<String> showing = new HashSet<>();
  private Chooser chooser = this::systemChooser;
  private String folder = System.getProperty("user.dir");

  Dialogs(App app) {
    this.app = app;
  }

  public void setChooser(Chooser other) {
    chooser = other;
  }

  public Shell shell() {
    return Objects.requireNonNullElseGet(
        Display.getCurrent().getActiveShell(), () -> app.editors().shell());
  }

  /** Runs what the user asked for, and shows why if it cannot be done. */
  public void guard(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      report(e);
    }
  }

  public void report(Throwable error) {
    String message = explain(error);
    // A fault in painting would otherwise open one dialog on top of another without end.
    if (!(error instanceof CancellationException) && showing.add(message)) {
      MessageDialog.openError(shell(), TITLE, Widgets.literal(message));
      showing.remove(message);
    }
  }

  /** A sentence for the user. A fault of ours also goes to the log, with its stack trace. */
  public static String explain(Throwable error) {
    if (error instanceof InputException
        || error instanceof NoEstimateException
        || error instanceof CancellationException) {
      return Texts.cause(error) + (Texts.cause(error).endsWith(".") ? "" : ".");
    }
    if (error instanceof OutOfMemoryError) {
      return "There is not enough memory for this. Save your work, and start Meantime with MEANTIME_JAVA_OPTIONS=-Xmx8g.";
    }
    ILog.of(Dialogs.class).error(Texts.cause(error), error);
    return "Meantime or an extension has a fault: "
        + Faults.describe(error).replaceFirst("^(\\w+\\.)+", "")
        + "\nYour work is still here. The details are in "
        + Platform.getLogFileLocation().toOSString();
  }

  public void warn(String message) {
    MessageDialog.openWarning(shell(), TITLE, Widgets.literal(message));
  }

  public void inform(String title, String message) {
    MessageDialog.openInformation(shell(), title, Widgets.literal(message));
  }

  /** The index of the answer, or -1 if the dialog is closed. */
  public int ask(String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell(), TITLE, Widgets.literal(question), SWT.SHEET, answers);
  }

  public Optional<String> askText(String title, String prompt, String initial) {
    InputDialog dialog = new InputDialog(
        shell(), title, Widgets.literal(prompt), initial, text -> text.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  public Optional<Path> open(String title, Map<String, String> filters) {
    return chooser.choose(title, false, "", filters);
  }

  /** Asks where to save a file that must have one of some endings. */
  public Optional<Path> save(String title, String name, List<String> endings) {
    Map<String, String> filters = new LinkedHashMap<>();
    endings.forEach(ending -> filters.put("*." + ending, "*." + ending));
    return chooser
        .choose(
            title, true, name.replaceAll("[\\\\/:*?\"<>|]", "-") + "." + endings.get(0), filters)
        .flatMap(file -> {
          Path ended = endings.contains(SafeFiles.extension(file))
              ? file
              : file.resolveSibling(file.getFileName() + "." + endings.get(0));
          return !Files.exists(ended)
                  || ask(ended.getFileName() + " exists already. Replace it?", "&Replace", "Cancel")
                      == 0
              ? Optional.of(ended)
              : Optional.empty();
        });
  }

  private Optional<Path> systemChooser(
      String title, boolean saving, String suggestedName, Map<String, String> filters) {
    FileDialog dialog = new FileDialog(shell(), saving ? SWT.SAVE : SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(folder);
    dialog.setFileName(suggestedName);
    dialog.setFilterNames(filters.keySet().toArray(new String[0]));
    dialog.setFilterExtensions(filters.values().toArray(new String[0]));
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    folder = dialog.getFilterPath();
    return Optional.of(Path.of(chosen));
  }
}
