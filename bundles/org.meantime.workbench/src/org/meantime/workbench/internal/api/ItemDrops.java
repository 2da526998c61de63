package org.meantime.workbench.internal.api;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** Passes drags from the tree of projects to an extension. The tree drags what is selected. */
@NonNullByDefault({})
final class ItemDrops extends DropTargetAdapter {
  private final PublicWorkbench workbench;
  private final Control control;
  private final Workbench.Drops drops;

  ItemDrops(PublicWorkbench workbench, Control control, Workbench.Drops drops) {
    this.workbench = workbench;
    this.control = control;
    this.drops = drops;
  }

  void listen() {
    DropTarget target = new DropTarget(control, DND.DROP_MOVE);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(this);
  }

  @Override
  public void dragOver(DropTargetEvent event) {
    Point at = control.toControl(event.x, event.y);
    event.detail = drops.over(dragged(), at.x, at.y) ? DND.DROP_MOVE : DND.DROP_NONE;
  }

  @Override
  public void dragLeave(DropTargetEvent event) {
    drops.leave();
  }

  @Override
  public void drop(DropTargetEvent event) {
    Point at = control.toControl(event.x, event.y);
    workbench.app().dialogs().guard(() -> drops.drop(dragged(), at.x, at.y));
  }

  private List<ProjectItem> dragged() {
    return workbench.selection().items();
  }
}
