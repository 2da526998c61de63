package org.meantime.workbench;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Control;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;

/**
 * What the workbench does for an extension. It is passed to editors and menu entries, and can be
 * injected into a handler. It belongs to the UI thread.
 *
 * @noimplement The workbench implements it, and may add methods.
 */
public interface Workbench {
  /** The services that are installed. They may be used on any thread. */
  Services services();

  /** What the user is working on. */
  Selection selection();

  /**
   * The user's settings.
   *
   * @param page the id of a {@link PreferencePage}
   * @return its values, defaults included
   * @throws InputException if the page is not installed
   */
  Options preferences(String page);

  /** Whether the theme is dark, for an editor that paints for itself. */
  boolean isDark();

  /**
   * Selects an item, and shows its editor if it has one.
   *
   * @param item one that the workbench gave
   */
  void open(ProjectItem item);

  /**
   * Says something in the status line.
   *
   * @param message a sentence
   */
  void announce(String message);

  /**
   * Does work off the UI thread, which the user can watch and cancel. A failure is shown in a
   * dialog.
   *
   * @param owner the control that is to show the outcome. Its earlier work is abandoned, and so is
   *     this if it is disposed of
   * @param name what the Progress view calls the work
   * @param work must not touch a control or a {@link ProjectItem}
   * @param done hears the outcome, on the UI thread
   */
  <@NonNull T> void compute(
      Control owner, String name, Function<Progress, T> work, Consumer<T> done);
}
