package org.meantime.workbench.internal.dialogs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.report.internal.Part;
import org.meantime.report.internal.Picks;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;

/** A tree of ticks: the analyses of a report, and under each its figures and tables. */
final class ReportContents {
  private final Project project;
  private final Tree tree;
  private final Picks common;
  private final Map<String, Picks> own;
  private final Set<String> skipped;
  private List<Node> analyses = List.of();
  private boolean brief;

  ReportContents(Composite parent, Project project, ReportPlan kept) {
    this.project = project;
    common = kept.picks();
    own = new HashMap<>(kept.own());
    skipped = new HashSet<>(kept.skipped());
    tree = new Tree(parent, SWT.BORDER | SWT.CHECK);
    tree.setData("option", "contents");
    GridDataFactory.fillDefaults().grab(true, true).hint(360, 340).applyTo(tree);
    tree.addListener(SWT.Expand, event -> list((TreeItem) event.item));
    tree.addListener(SWT.Selection, event -> {
      if (event.detail == SWT.CHECK && event.item instanceof TreeItem row) {
        ticked(row);
      }
    });
  }

  /** The ticks so far, with some settings. */
  ReportPlan plan(Map<String, String> settings) {
    return new ReportPlan(settings, common, own, skipped);
  }

  /** Lists some analyses, for a format that is usually brief or usually whole. */
  void show(List<Node> next, boolean nextBrief) {
    if (next.equals(analyses) && nextBrief == brief) {
      return;
    }
    analyses = next;
    brief = nextBrief;
    tree.removeAll();
    for (Node node : analyses) {
      TreeItem row = new TreeItem(tree, SWT.NONE);
      row.setText(Texts.oneLine(project.path(node)));
      row.setData(node);
      row.setChecked(analyses.size() == 1 || !skipped.contains(node.id()));
      // A result is read only when its row is opened, for which the row needs a child.
      new TreeItem(row, SWT.NONE).setText("Reading…");
      if (analyses.size() == 1) {
        list(row);
        row.setExpanded(true);
      }
    }
  }

  private void list(TreeItem row) {
    if (!(row.getData() instanceof Node node) || row.getItem(0).getData() != null) {
      return;
    }
    List<Part> parts = Part.of(ProjectReports.result(project, node));
    for (int i = 0; i < parts.size(); i++) {
      // GTK would close a row that lost its last child, so the first is used again.
      TreeItem child = i == 0 ? row.getItem(0) : new TreeItem(row, SWT.NONE);
      child.setText(Texts.oneLine(parts.get(i).describe()));
      child.setData(parts.get(i));
      child.setChecked(picks(node).has(parts.get(i), brief));
    }
  }

  private void ticked(TreeItem row) {
    if (row.getData() instanceof Part part && row.getParentItem().getData() instanceof Node node) {
      own.put(node.id(), picks(node).with(part, row.getChecked()));
    } else if (analyses.size() == 1) {
      row.setChecked(true);
    } else if (row.getData() instanceof Node node) {
      if (row.getChecked()) {
        skipped.remove(node.id());
      } else {
        skipped.add(node.id());
      }
    }
  }

  private Picks picks(Node node) {
    return own.getOrDefault(node.id(), common);
  }
}
