package org.meantime.workbench;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Control;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.plot.Figure;

/**
 * What the workbench does for an extension. It is passed to editors and menu entries, and can be
 * injected into a handler. It belongs to the UI thread.
 *
 * @noimplement The workbench implements it, and may add methods.
 */
public interface Workbench {
  /** Hears of items that are dragged from the tree of projects. Points are the control's own. */
  interface Drops {
    /**
     * Asked as the pointer moves.
     *
     * @param items what is dragged, perhaps from another project
     * @param x the pointer, across
     * @param y the pointer, down
     * @return whether they may be dropped here
     */
    boolean over(List<ProjectItem> items, int x, int y);

    /** Told when the drag leaves the control, is given up, or is about to end in a drop. */
    void leave();

    /**
     * Takes the items, which stay where they are in the tree.
     *
     * @param items what was dragged
     * @param x the pointer, across
     * @param y the pointer, down
     * @throws InputException to tell the user why it cannot be done
     */
    void drop(List<ProjectItem> items, int x, int y);
  }

  /** The services that are installed. They may be used on any thread. */
  Services services();

  /** What the user is working on. */
  Selection selection();

  /**
   * Where something new belongs.
   *
   * @return the first item of the selection, or a new project if none is open
   */
  ProjectItem place();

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

  /**
   * Brings an analysis up to date in the background, after the stale fits that it rests on. The
   * result is stored as part of the last step, so one undo takes back an edit and its result. It is
   * not stored while there are steps to redo.
   *
   * @param owner as for {@link #compute}
   * @param analysis an item of the kind "analysis"
   * @param done hears the result, in the words of the analysis's form. If that is not stale, it is
   *     only read
   * @param failed hears a sentence that says why there is none
   */
  void analyse(Control owner, ProjectItem analysis, Consumer<Result> done, Consumer<String> failed);

  /**
   * Lets a control take items from the tree of projects.
   *
   * @param control one that takes no other drops
   * @param drops hears of them
   */
  void acceptDrops(Control control, Drops drops);

  /**
   * Says what the commands of the Edit menu, and their keys, do while a control has the focus.
   *
   * @param control one that is no text field
   * @param cut for Cut
   * @param copy for Copy
   * @param paste for Paste
   * @param selectAll for Select All
   */
  void onEditing(Control control, Runnable cut, Runnable copy, Runnable paste, Runnable selectAll);

  /**
   * Asks where to save a figure, and writes it as SVG, PDF or PNG.
   *
   * @param figure any figure
   * @param width of the picture, in points
   * @param height of the picture, in points
   */
  void export(Figure figure, int width, int height);
}
