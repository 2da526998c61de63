package org.meantime.workbench.internal.editors;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;

/** The part that edits a dataset. */
public final class DatasetEditor extends ItemEditor {
  @Inject
  public DatasetEditor(Composite parent, MPart part, App app) {
    super(parent, part, app);
  }

  @Override
  Page createPage(Composite inside, App shared, Item item) {
    return new DatasetPage(inside, shared, item);
  }
}
