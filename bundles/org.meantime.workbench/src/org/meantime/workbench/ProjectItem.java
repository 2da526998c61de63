package org.meantime.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;

/**
 * An item of an open project, or the project itself. It stays the same thing through edits and
 * undo, and each method answers for the project as it is now. It belongs to the UI thread.
 *
 * @noimplement The workbench implements it, and may add methods.
 */
public interface ProjectItem {
  /** Whether it is in an open project. Undo can bring a deleted item back. */
  boolean exists();

  /** The name that users read. Empty if it no longer exists. */
  String name();

  /**
   * What it is.
   *
   * @return "project", "equipment", "dataset", "analysis" or the id of an {@link ItemKind}; empty
   *     if it no longer exists
   */
  String kind();

  /** The project that it is in. */
  ProjectItem project();

  /** The items directly in a project or in equipment. Other kinds hold none. */
  List<ProjectItem> children();

  /**
   * The items that it rests on, in the order in which they were given. One that was deleted keeps
   * its place, and says that it does not {@linkplain #exists exist}.
   */
  List<ProjectItem> basis();

  /**
   * A token of the present state of the item and of all that it rests on, directly or not. Two are
   * equal only if none of those has changed between them, so an editor can skip needless work.
   */
  Object revision();

  /** A dataset's rows, less those that are excluded. Empty for other kinds. */
  Optional<Dataset> dataset();

  /** An analysis's result. Empty while that is stale or missing, and for other kinds. */
  Optional<Result> result();

  /** A copy of what an item of an {@link ItemKind} holds. Empty for a new one, and other kinds. */
  Values content();

  /**
   * Changes an item of an {@link ItemKind}, as one step that can be undone.
   *
   * @param change a line for the project's history, such as "Set the goal to 500 h"
   * @param content all that it is to hold. It refers to other items by their places in the basis,
   *     which stay true when items are copied
   * @param basis the items of the same project that it rests on
   * @throws InputException if it is of another kind or is gone, if the basis is of another project,
   *     or if it would rest on itself
   */
  void edit(String change, Values content, List<ProjectItem> basis);

  /**
   * Adds an item in this project or equipment, or else beside this item, as one step that can be
   * undone.
   *
   * @param kind the id of an installed {@link ItemKind}
   * @param name its name, which is numbered if it is taken
   * @param content as for {@link #edit}
   * @param basis as for {@link #edit}
   * @return the new item
   * @throws InputException if the kind is not installed, the name is blank, or the basis is of
   *     another project
   */
  ProjectItem add(String kind, String name, Values content, List<ProjectItem> basis);

  /**
   * How a table's cell of a life or a repair names it.
   *
   * @return its name, or its path where another item has that name too
   */
  String reference();

  /**
   * What it can stand for in such a cell.
   *
   * @return lives or repair times, for a dataset of those or an analysis that fits a model to them
   */
  Optional<Contents> model();

  /**
   * A dataset as an editor needs it.
   *
   * @return all its rows, with its exclusions. Empty for other kinds
   */
  Optional<Dataset> table();

  /**
   * Changes a dataset, as one step that can be undone.
   *
   * @param change a line for the project's history
   * @param table its new cells, unit and exclusions. Its name is ignored
   * @throws InputException if it is of another kind or is gone, or follows a maintenance log
   */
  void edit(String change, Dataset table);

  /**
   * Adds a dataset in this project or equipment, or else beside this item, as one step that can be
   * undone.
   *
   * @param dataset whose name is numbered if it is taken
   * @param analyses the ids of analyses to add with it, which take it as their data
   * @return the new dataset
   * @throws InputException if the name is blank, or an analysis is not installed
   */
  ProjectItem add(Dataset dataset, String... analyses);

  /**
   * Finds the analyses of a dataset.
   *
   * @param analysis the id of an analysis
   * @return the items of that analysis which take this one as their data, the oldest first
   */
  List<ProjectItem> analyses(String analysis);

  /**
   * Adds an analysis of this dataset beside it, as one step that can be undone.
   *
   * @param analysis its id
   * @return the new item, which has no result yet
   * @throws InputException if this is no dataset, or the analysis is not installed
   */
  ProjectItem addAnalysis(String analysis);

  /**
   * The options that the user has given to an analysis.
   *
   * @return their texts by name. None for other kinds
   */
  Map<String, String> options();

  /**
   * Changes an analysis, as one step that can be undone. Its result is then stale.
   *
   * @param options all that it is to have, beyond the defaults
   * @throws InputException if it is of another kind or is gone, or an option is not valid
   */
  void setOptions(Map<String, String> options);
}
