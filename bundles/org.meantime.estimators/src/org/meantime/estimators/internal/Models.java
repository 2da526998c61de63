package org.meantime.estimators.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.meantime.analysis.Progress;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.internal.Rounding;

/** A fitting as one model for each family, all with the same estimator. */
public record Models(List<Model> all) implements Fitting {
  public Models {
    if (all.isEmpty()) {
      throw new IllegalArgumentException("There is no family to fit");
    }
  }

  /** The model of a fitting that came through the API, and has one family. */
  public static Model only(Fitting fitting) {
    List<Model> all = ((Models) fitting).all;
    if (all.size() > 1) {
      throw new IllegalStateException("This needs one family, but there are " + all.size());
    }
    return all.get(0);
  }

  @Override
  public Fitting by(Estimator estimator) {
    return each(model -> new Model(model.family(), estimator, model.settings(), model.censoring()));
  }

  @Override
  public Fitting holding(Map<String, Double> held) {
    ModelOptions.requireNames(families(), held.keySet());
    return each(
        model -> model.with(model.settings().withFixed(ModelOptions.heldBy(model.family(), held))));
  }

  @Override
  public Fitting withRanks(PlottingPosition ranks) {
    return changing(settings -> settings.withRanks(ranks));
  }

  @Override
  public Fitting withRounding(double[] steps, Habit habit, boolean positive) {
    return withRounding(
        steps.length == 0 ? Rounding.NONE : Rounding.of(steps, habit, positive ? 1 : -1));
  }

  Fitting withRounding(Rounding rounding) {
    return changing(settings -> settings.withRounding(rounding));
  }

  @Override
  public Fitting withUnbiased(boolean unbiased) {
    return changing(settings -> settings.withUnbiased(unbiased));
  }

  @Override
  public List<Family> families() {
    return all.stream().map(Model::family).toList();
  }

  @Override
  public Estimator estimator() {
    return all.get(0).estimator();
  }

  @Override
  public Map<String, Double> held() {
    Map<String, Double> held = new LinkedHashMap<>();
    all.forEach(model -> held.putAll(model.settings().fixed()));
    return held;
  }

  @Override
  public PlottingPosition ranks() {
    return all.get(0).settings().ranks();
  }

  @Override
  public boolean correctsShape() {
    return all.stream().anyMatch(Model::correctsShape);
  }

  @Override
  public String methodLabel() {
    return all.get(0).methodLabel();
  }

  @Override
  public Fit fit(LifeData data) {
    return all.size() == 1
        ? all.get(0).fit(data)
        : rank(data, Contents.LIVES, Progress.NONE).recommended();
  }

  @Override
  public Ranking rank(LifeData data, Contents contents, Progress progress) {
    return RankedFits.of(all, data, contents, progress);
  }

  @Override
  public Fitter fitter() {
    return only(this).fitter();
  }

  private Fitting changing(UnaryOperator<Settings> change) {
    return each(model -> model.with(change.apply(model.settings())));
  }

  private Fitting each(UnaryOperator<Model> change) {
    return new Models(all.stream().map(change).toList());
  }
}
