package org.meantime.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.study.Cell;
import org.meantime.estimators.internal.study.FittingWorker;
import org.meantime.estimators.internal.study.LineWorker;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.LargeScheme;

/**
 * How far estimates fall from the truth, found by simulation in constant memory. All estimators are
 * given the same samples, so their differences are much sharper than their separate errors.
 */
public final class EstimatorStudy {
  /**
   * A true model and a way of sampling it.
   *
   * @param family the family that samples are drawn from and fitted with
   * @param truth its true parameters, which are copied
   * @param scheme how samples are censored
   */
  public record Case(Family family, double[] truth, Scheme scheme) {
    /** Copies the parameters. */
    public Case {
      truth = truth.clone();
    }

    /** {@return a copy of the true parameters} */
    @Override
    public double[] truth() {
      return truth.clone();
    }

    /** {@return the true distribution} */
    public Distribution model() {
      return family.of(truth);
    }
  }

  /** The errors of one estimator in one quantity, over the samples that had an estimate. */
  public interface Accuracy {
    /** {@return how many samples had an estimate} */
    double count();

    /** {@return the mean error} */
    Measured bias();

    /** {@return the root mean squared error} */
    Measured rmse();

    /** {@return the median size of the error} */
    Measured median();

    /** {@return the mean squared error less the first estimator's, on samples that both fitted} */
    Measured excess();

    /** {@return whether a few samples make up the mean square, as when it has no finite value} */
    boolean isDominated();
  }

  private final List<List<Cell>> cells;

  private EstimatorStudy(List<List<Cell>> cells) {
    this.cells = cells;
  }

  /**
   * Runs a study. Rank regression under type II censoring is many times faster than the rest.
   *
   * @param cases the true models, all of one family, and their schemes
   * @param estimators ways of fitting that family alone
   * @param targets further functions of the parameters to judge, on scales where 1 is a large error
   * @param trials the samples for each case
   * @param progress told as they are drawn
   * @return the finished study
   * @throws IllegalArgumentException if there is no estimator, or the families differ
   * @throws NoEstimateException if an estimator cannot fit the family at all
   */
  public static EstimatorStudy run(
      List<Case> cases,
      List<Fitting> estimators,
      List<ToDoubleFunction<double[]>> targets,
      Trials trials,
      Progress progress) {
    long families = Stream.concat(
            cases.stream().map(Case::family),
            estimators.stream().flatMap(fitting -> fitting.families().stream()))
        .map(Family::id)
        .distinct()
        .count();
    if (estimators.isEmpty() || families != 1) {
      throw new IllegalArgumentException("A study needs an estimator, and one family throughout");
    }
    List<List<Cell>> cells = new ArrayList<>();
    List<Cell> inBlocks = new ArrayList<>();
    for (Case each : cases) {
      List<Cell> ofCase = estimators.stream()
          .map(fitting -> Cell.empty(each, fitting, targets.size()))
          .toList();
      if (targets.isEmpty() && ofCase.stream().allMatch(LineWorker::suits)) {
        inBlocks.addAll(ofCase);
      } else {
        LargeScheme.run(
            each.scheme(),
            trials,
            () -> new FittingWorker(ofCase, targets),
            progress.step(cells.size(), cases.size()));
      }
      cells.add(ofCase);
    }
    if (!inBlocks.isEmpty()) {
      trials.run(() -> new LineWorker(inBlocks, estimators.size()), progress);
    }
    return new EstimatorStudy(cells);
  }

  /**
   * The outcome for one estimator in one case.
   *
   * @param caseIndex the place of the case, from 0
   * @param estimator the place of the estimator, from 0
   * @return its accuracy in each parameter, and then in each target
   */
  public List<Accuracy> accuracy(int caseIndex, int estimator) {
    return List.copyOf(cells.get(caseIndex).get(estimator).errors());
  }
}
