package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Population;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.readings.Readings;
import org.meantime.estimators.Ranking;

/**
 * The paths that the readings allow, and how well each follows them. The line is kept unless
 * another is clearly better, since the answer is an extrapolation of the form.
 */
final class PathChoice {
  /** Points of deviance, as between the families of {@code fit}. */
  static final double CLEAR_LEAD = Ranking.CLEAR_LEAD;

  /**
   * A power path starts from 0, so readings at time 0 must be within this share of the threshold.
   */
  private static final double NEAR_ZERO = 0.05;

  /** The power of time in wear that diffusion or oxidation drives. */
  private static final double DIFFUSION = 0.5;

  private final List<Candidate> candidates = new ArrayList<>();
  private final Candidate chosen;

  /**
   * The readings on one path.
   *
   * @param lead its deviance below that of the line on the same readings; NaN if they cannot tell
   */
  record Candidate(Study study, double lead) {
    private boolean fits() {
      return !Bend.of(study).isClear() && !(Checks.clockPValue(study) < Checks.LEVEL);
    }
  }

  PathChoice(Preparation prepared, Options options) {
    String asked = options.has("path") ? options.text("path") : "";
    double exponent = options.number("exponent", 1);
    if (asked.equals(Path.Form.POWER.id()) && options.has("exponent")) {
      throw new InputException(
          "--exponent is for linear and exponential paths. A power path estimates its own");
    }
    Path line = new Path(Path.Form.LINEAR, exponent);
    Study straight = prepared.on(line);
    candidates.add(new Candidate(straight, 0));
    List<Path> curves = new ArrayList<>(List.of(new Path(Path.Form.EXPONENTIAL, exponent)));
    if (asked.equals(Path.Form.POWER.id()) || !options.has("exponent") && startsAtZero(straight)) {
      curves.add(new Path(Path.Form.POWER, 1));
    }
    if (!options.has("exponent")) {
      curves.add(new Path(Path.Form.LINEAR, DIFFUSION));
      curves.add(new Path(Path.Form.EXPONENTIAL, DIFFUSION));
    }
    Predicate<Path> isAsked = path -> path.form().id().equals(asked) && path.exponent() == exponent;
    curves.forEach(path -> add(prepared, path, line, isAsked.test(path)));
    chosen = asked.isEmpty()
        ? best()
        : candidates.stream()
            .filter(each -> isAsked.test(each.study.path()))
            .findFirst()
            .orElseThrow();
  }

  /**
   * Logs also win where only the noise grows with the reading, so the line must be seen to fail.
   */
  private Candidate best() {
    Candidate line = candidates.get(0);
    List<Candidate> ahead = candidates.stream()
        .filter(each -> each.lead >= CLEAR_LEAD)
        .sorted(Comparator.comparingDouble(Candidate::lead).reversed())
        .toList();
    if (ahead.isEmpty() || line.fits()) {
      return line;
    }
    return ahead.stream().filter(Candidate::fits).findFirst().orElse(ahead.get(0));
  }

  List<Candidate> candidates() {
    return candidates;
  }

  Candidate chosen() {
    return chosen;
  }

  private void add(Preparation prepared, Path path, Path line, boolean asked) {
    try {
      Study study = prepared.on(path);
      candidates.add(new Candidate(study, lead(study, prepared.on(line, path))));
    } catch (InputException e) {
      if (asked) {
        throw e;
      }
    }
  }

  private static boolean startsAtZero(Study study) {
    return study.readings().specimens().stream()
        .allMatch(unit -> unit.times()[0] > 0
            || Math.abs(unit.values()[0]) <= NEAR_ZERO * Math.abs(study.threshold()));
  }

  /**
   * Box and Cox's comparison, in which the scatter of logs is brought to the readings' own scale.
   * It is of the units' own lines, unless there are none, or the effect of stress is at stake too.
   */
  private static double lead(Study curved, Study straight) {
    Readings readings = curved.readings();
    double meanLog = !curved.path().takesLogs()
        ? 0
        : readings.specimens().stream()
            .flatMapToDouble(unit -> Arrays.stream(unit.values()))
            .map(value -> Math.log(Math.abs(value)))
            .average()
            .orElse(Double.NaN);
    boolean stressed =
        !curved.conditions().terms().isEmpty() && readings.units() <= Alternatives.MOST_UNITS;
    if (!readings.destructive() && (!stressed || Population.obstacle(straight).isPresent())) {
      return curved.spare() * (Math.log(straight.noise() / curved.noise()) - 2 * meanLog);
    }
    try {
      return 2
          * (new Population(curved).logLikelihood()
              - readings.size() * meanLog
              - new Population(straight).logLikelihood());
    } catch (NoEstimateException e) {
      return Double.NaN;
    }
  }
}
