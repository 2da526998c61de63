package org.meantime.ui.systems.internal;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** The editor: the answer above, the diagram below it, and figures and cells at its side. */
final class DiagramPage {
  private static final int SIDE = 250;

  private final Session session;
  private final Results results;
  private final Viewer viewer;
  private final ToolBar tools;
  private Optional<Theme> theme = Optional.empty();
  private boolean behind;

  DiagramPage(Composite parent, ProjectItem item, Workbench workbench) {
    session = new Session(item, workbench);
    Composite page = new Composite(parent, SWT.NONE) {
      @Override
      public boolean setFocus() {
        return viewer.canvas.forceFocus();
      }
    };
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite top = Parts.panel(page, 1, 0);
    rule(page, SWT.HORIZONTAL);
    tools = Parts.across(new ToolBar(page, SWT.FLAT | SWT.RIGHT));
    ((GridData) tools.getLayoutData()).widthHint = 60;
    rule(page, SWT.HORIZONTAL);
    Composite middle = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(middle);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(middle);
    Composite left = Parts.panel(middle, 1, 0);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(left);
    viewer = new Viewer(left, session);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.canvas);
    Label hints = Parts.label(Parts.panel(left, 1, 3), SWT.WRAP);
    rule(middle, SWT.VERTICAL);

    results = new Results(session, viewer.canvas);
    Prompts prompts = new Prompts(session, viewer);
    Actions actions = new Actions(session, results, viewer, prompts);
    new Headline(top, session, results, actions);
    buildSide(middle, actions);
    listen(actions, prompts, hints);
  }

  private static void rule(Composite parent, int direction) {
    GridDataFactory.fillDefaults().hint(1, 1).applyTo(new Label(parent, SWT.SEPARATOR | direction));
  }

  private void buildSide(Composite parent, Actions actions) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(SIDE, 60).applyTo(scroller);
    Composite side = Parts.panel(scroller, 1, 8);
    scroller.setContent(side);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    // The cells keep to the top and the figures to the foot, so that neither moves the other.
    new Inspector(side, session, results, actions, viewer.canvas);
    GridDataFactory.fillDefaults().grab(false, true).hint(1, 4).applyTo(new Label(side, SWT.NONE));
    rule(side, SWT.HORIZONTAL);
    new Scoreboard(side, session, results, actions, viewer.canvas);
    Runnable reflow = () -> {
      if (!side.isDisposed()) {
        scroller.setMinHeight(side.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
      }
    };
    session.listen(() -> side.getDisplay().timerExec(100, reflow));
  }

  private void listen(Actions actions, Prompts prompts, Label hints) {
    Canvas canvas = viewer.canvas;
    Targets targets = new Targets(session, viewer);
    Feedback feedback = new Feedback(session, viewer, targets, hints);
    Overview overview = new Overview(session, results, viewer);
    Painter painter = new Painter(session, results, viewer);
    Keys keys = new Keys(session, viewer, targets, feedback, actions);
    Mouse mouse = new Mouse(session, viewer, targets, feedback, actions, overview, keys);
    Commands commands = new Commands(session, viewer, actions, keys::beginConnecting);
    Runnable takeFocus = () -> {
      prompts.close();
      canvas.forceFocus();
    };
    commands.fillToolBar(tools, session, takeFocus);
    canvas.addListener(SWT.Paint, event -> {
      painter.paint(event.gc);
      feedback.paint(event.gc);
      overview.paint(event.gc);
      if (behind) {
        behind = false;
        event.display.asyncExec(this::refresh);
      }
    });
    canvas.addListener(SWT.KeyDown, event -> {
      // Any key but a modifier ends a drag, whose blocks it might otherwise take away.
      if ((event.keyCode & SWT.MODIFIER_MASK) == 0 && !mouse.cancel()) {
        keys.press(event, commands);
      }
    });
    canvas.addListener(SWT.MouseDown, event -> {
      takeFocus.run();
      mouse.down(event);
    });
    canvas.addListener(SWT.MouseMove, event -> {
      canvas.setToolTipText(null);
      mouse.move(event);
    });
    session.listen(() -> canvas.setToolTipText(null));
    canvas.addListener(SWT.MouseUp, mouse::up);
    canvas.addListener(SWT.MenuDetect, mouse::menu);
    canvas.addListener(SWT.MouseVerticalWheel, event -> prompts.close());
    canvas.addListener(
        SWT.MouseHover,
        event -> canvas.setToolTipText(targets
            .shapeAt(event.x, event.y)
            .filter(shape -> viewer.face(shape).contains(event.x, event.y))
            .filter(shape -> !mouse.isPressed() && canvas.getChildren().length == 0)
            .map(shape -> Parts.literal(describe(shape.block())))
            .orElse("")));
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
            session.lead().map(lead -> describe(lead.block())).orElse("Block diagram")));
    session.workbench.acceptDrops(canvas, new TreeDrops(session, viewer, targets, feedback));
    session.workbench.onEditing(
        canvas,
        () -> actions.copy(true),
        () -> actions.copy(false),
        () -> actions.paste(false),
        actions::selectAll);
  }

  private String describe(Block block) {
    return Stream.of(
            block.name(),
            block.isGroup() ? Formats.capitalize(block.rule()) : block.model(),
            block.places() > 1 ? "One block, used in " + block.places() + " places" : "",
            results.describe(block),
            results.faults().getOrDefault(block.name(), ""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** An editor that is out of sight computes nothing, and catches up when it is next painted. */
  void refresh() {
    if (viewer.canvas.isDisposed() || !session.item.exists()) {
      return;
    }
    session.follow();
    behind = !viewer.canvas.isVisible();
    if (!behind) {
      results.follow();
    }
    Optional<Theme> now = Optional.of(Theme.of(session.workbench));
    if (!now.equals(theme)) {
      theme = now;
      tools.setForeground(now.get().ink());
      viewer.canvas.setBackground(now.get().paper());
      session.changed();
    }
  }
}
