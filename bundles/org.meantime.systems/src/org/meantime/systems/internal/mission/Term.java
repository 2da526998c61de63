package org.meantime.systems.internal.mission;

import java.util.List;
import org.meantime.systems.internal.logic.Solution;
import org.meantime.systems.internal.model.Part;

/**
 * How a life follows from those of independent parts. The parts are numbered so that those of a
 * term run from its first to just before its end.
 */
sealed interface Term {
  int first();

  int end();

  /** One part. */
  record Leaf(Part part, int first, int end) implements Term {}

  /** A block that cannot fail here, because its failure is counted further up. */
  record Given(int first, int end) implements Term {}

  /** Cold standby. */
  record Sum(Term early, Term late, int first, int end) implements Term {}

  /** A structure with a term for each of its variables. */
  record Logic(Solution solution, List<Term> inputs, int first, int end) implements Term {}
}
