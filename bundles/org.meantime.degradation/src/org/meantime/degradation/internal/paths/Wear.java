package org.meantime.degradation.internal.paths;

import java.util.List;
import org.meantime.analysis.Progress;

/** A method's fit to a study. */
public sealed interface Wear permits PseudoTimes, Population {
  Study study();

  /** The best estimate. */
  Life life();

  /** Of the heights of the readings, or for pseudo times of those times. */
  double logLikelihood();

  /** Its uncertainty, which takes far longer to find than the estimate. */
  Outlook outlook(long seed, Progress progress);

  /**
   * What the readings leave plausible.
   *
   * @param lives equally so, or none if the method has no bounds here
   * @param paths what is known of each specimen's path, in the order of the study
   * @param freedom the degrees of freedom of those paths' variances; 0 if they are not known
   */
  record Outlook(List<Life> lives, List<Line> paths, double freedom) {
    /** That of each unit by its own readings, with the scatter of all about their lines. */
    public static Outlook ofOwnLines(Study study, List<Life> lives) {
      double noise = study.spare() == 0 ? 0 : study.noise();
      return new Outlook(
          lives, study.traces().stream().map(trace -> trace.line(noise)).toList(), study.spare());
    }
  }
}
