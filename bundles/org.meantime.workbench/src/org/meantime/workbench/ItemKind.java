package org.meantime.workbench;

import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Service;

/**
 * A kind of item that projects can hold. Register one as an OSGi service, and the Edit menu offers
 * a new one. The workbench stores, renames, moves, copies and deletes its items, and keeps them
 * while the service is absent. Its id must be none of those that {@link ProjectItem#kind} lists.
 */
public interface ItemKind extends Service {
  /**
   * Builds the editor of an item, on the UI thread. It is disposed of when the item is deleted or
   * the service is removed.
   *
   * @param parent an empty control with a fill layout
   * @param item what it edits
   * @param workbench what else it may need
   * @return what brings the editor up to date. It runs at once, and after every change of a
   *     project, the selection or the preferences, so it should return quickly if nothing differs
   */
  Runnable createEditor(Composite parent, ProjectItem item, Workbench workbench);
}
