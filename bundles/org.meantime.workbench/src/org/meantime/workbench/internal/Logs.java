package org.meantime.workbench.internal;

import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Input;
import org.meantime.data.Contents;
import org.meantime.importer.internal.Holds;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Derived;
import org.meantime.project.internal.Node;
import org.meantime.workbench.internal.dialogs.QuestionDialog;

/** Takes datasets from maintenance logs, asking whatever a log leaves open. */
public final class Logs {
  private Logs() {}

  /** Adds and opens a dataset that follows a log. */
  public static void take(App app, Item log, Holds holds) {
    derive(app, log, holds.contents(), Map.of(Holds.OPTION, holds.id()))
        .ifPresent(node -> app.editors().open(log.sibling(node.id())));
  }

  /**
   * The dataset that follows a log for an input, added unless it is there. Empty if the user
   * cancels.
   */
  static Optional<Node> derive(App app, Item log, Contents wanted, Map<String, String> options) {
    Node node = log.project().get(log.id());
    return QuestionDialog.settle(app, log.name(), options, given -> Derived.of(node, wanted, given))
        .map(data -> {
          Derived.Found found = Derived.place(log.project(), node, data);
          if (found.project() != log.project()) {
            log.owner().edit(project -> found.project());
          }
          return found.node();
        });
  }

  /** Whether a log can give what an input takes. */
  static boolean serves(Data data, Input input) {
    return data.isLog() && input.contents() != Contents.TABLE;
  }
}
