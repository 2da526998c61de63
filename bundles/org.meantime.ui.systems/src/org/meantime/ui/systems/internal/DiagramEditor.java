package org.meantime.ui.systems.internal;

import org.eclipse.swt.widgets.Composite;
import org.meantime.data.Dataset;
import org.meantime.systems.BlockDiagram;
import org.meantime.workbench.DatasetEditor;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;
import org.osgi.service.component.annotations.Component;

/** Opens a table of blocks as a diagram. */
@Component(service = DatasetEditor.class)
public final class DiagramEditor implements DatasetEditor {
  @Override
  public String id() {
    return "block-diagram";
  }

  @Override
  public String label() {
    return "Diagram";
  }

  @Override
  public boolean recognises(Dataset headings) {
    return BlockDiagram.recognises(headings);
  }

  @Override
  public Runnable createEditor(Composite parent, ProjectItem item, Workbench workbench) {
    return new DiagramPage(parent, item, workbench)::refresh;
  }
}
