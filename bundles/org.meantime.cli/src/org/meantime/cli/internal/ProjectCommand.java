package org.meantime.cli.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Services;

/** Keeps a project file current with no display. */
record ProjectCommand(Services services, Terminal terminal) implements Command {
  @Override
  public String name() {
    return "project";
  }

  @Override
  public String summary() {
    return "Creates, fills, recomputes, shows, exports and reports a project file.";
  }

  @Override
  public void run(List<String> arguments) {
    ProjectChanges changes = new ProjectChanges(services, terminal);
    ProjectViews views = new ProjectViews(services, terminal);
    // The options of "add" depend on the analysis, which is its second argument.
    Optional<Analysis> added = arguments.stream()
        .skip(2)
        .findFirst()
        .filter(id -> arguments.get(0).equals("add") && !id.startsWith("-"))
        .map(id -> services.get(Analysis.class, id));
    Verb.dispatch(
        name(),
        List.of(
            changes.create(),
            changes.importData(),
            changes.derive(),
            changes.add(added),
            changes.recompute(),
            changes.require(),
            changes.remove(),
            views.show(),
            views.export(),
            views.report(),
            changes.recover()),
        arguments,
        terminal);
  }
}
