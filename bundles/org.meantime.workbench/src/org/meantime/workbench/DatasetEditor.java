package org.meantime.workbench;

import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Service;
import org.meantime.data.Dataset;

/**
 * An editor for tables of some kind, such as those of block diagrams. Register one as an OSGi
 * service. Such a dataset then opens in it, under a tab with its label, beside a tab for the plain
 * table. The data stays a dataset, which is imported, analysed and exported like any other.
 */
public interface DatasetEditor extends Service {
  /**
   * Asked after every change, so it must be quick.
   *
   * @param headings the columns of a plain table, without its rows
   * @return whether it can edit that table
   */
  boolean recognises(Dataset headings);

  /**
   * Builds the editor, on the UI thread. It is disposed of when the dataset is deleted or is no
   * longer recognised, or the service is removed.
   *
   * @param parent an empty control with a fill layout
   * @param item the dataset
   * @param workbench what else it may need
   * @return what brings the editor up to date, as for {@link ItemKind#createEditor}
   */
  Runnable createEditor(Composite parent, ProjectItem item, Workbench workbench);
}
