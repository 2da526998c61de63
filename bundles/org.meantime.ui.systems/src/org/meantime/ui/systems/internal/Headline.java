package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram.Problem;

/** The answer in a sentence, or what stands in its way. It keeps its height, so nothing jumps. */
final class Headline {
  private static final int LINES = 2;
  private static final int MOST_NAMED = 3;

  private final Session session;
  private final Results results;
  private final Label sentence;
  private final Link link;
  private Runnable linked = () -> {};

  Headline(Composite parent, Session session, Results results, Actions actions) {
    this.session = session;
    this.results = results;
    Composite strip = Parts.panel(parent, 2, 6);
    sentence = Parts.label(strip, SWT.WRAP);
    GC gc = new GC(sentence);
    ((GridData) sentence.getLayoutData()).heightHint = LINES * gc.stringExtent("Ag").y + 2;
    gc.dispose();
    link = Parts.link(strip, "", () -> linked.run());
    session.listen(() -> update(actions));
  }

  private void update(Actions actions) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      show(obstacle.get(), Parts.WARNING, "Show", actions::nextWeakest);
      return;
    }
    Result result = results.result();
    String finding = result.findings().stream().findFirst().orElse("Computing…");
    String warnings = result.warnings().isEmpty()
        ? ""
        : ", " + Formats.count(result.warnings().size(), "warning");
    switch (results.state()) {
      case NO_ANALYSIS ->
        show(
            "This diagram has no analysis yet.",
            Parts.MUTED,
            "Analyse it",
            () -> session.attempt(results::requireAnalysis));
      case STALE ->
        show(
            "Data or fits behind these figures have changed, so they are out of date.",
            Parts.WARNING,
            "Recompute",
            results::recompute);
      case FAILED -> {
        boolean located = !results.faults().isEmpty();
        show(
            results.failure(),
            Parts.WARNING,
            located ? "Show" : "Full analysis",
            located ? actions::nextWeakest : actions::openAnalysis);
      }
      case COMPUTING ->
        show(finding, Parts.MUTED, "Full analysis" + warnings, actions::openAnalysis);
      case CURRENT -> show(finding, Parts.PLAIN, "Full analysis" + warnings, actions::openAnalysis);
    }
  }

  private Optional<String> obstacle() {
    if (!session.unreadable().isEmpty()) {
      return Optional.of(session.unreadable());
    }
    List<String> lifeless =
        results.lifeless().stream().map(block -> Formats.quote(block.name())).toList();
    String who = lifeless.size() > MOST_NAMED
        ? Formats.count(lifeless.size(), "block")
        : Formats.list(lifeless);
    return session.diagram().problems().stream()
        .filter(Problem::fatal)
        .findFirst()
        .map(problem -> problem.message() + ".")
        .or(
            () -> lifeless.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    who + (lifeless.size() == 1 ? " has" : " have")
                        + " no life yet. Drag a fit from the tree onto a block, or select it and press L."));
  }

  private void show(String text, String style, String action, Runnable run) {
    if (!Parts.literal(text).equals(sentence.getText())) {
      sentence.setToolTipText(Parts.literal(text));
    }
    Parts.say(sentence, text, style);
    linked = run;
    if (!link.getText().equals("<a>" + action + "</a>")) {
      link.setText("<a>" + action + "</a>");
      link.requestLayout();
    }
  }
}
