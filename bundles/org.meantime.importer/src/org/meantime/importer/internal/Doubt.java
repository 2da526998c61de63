package org.meantime.importer.internal;

import java.util.List;
import java.util.Optional;

/**
 * One thing that a column without a role could be, and the answers that would make it so.
 *
 * @param what completes "The column could …"
 */
record Doubt(String what, List<Answer> answers) {
  /** A doubt, unless there is no answer to give. */
  static Optional<Doubt> of(String what, List<Answer> answers) {
    return answers.isEmpty() ? Optional.empty() : Optional.of(new Doubt(what, answers));
  }
}
