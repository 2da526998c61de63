package org.meantime.decisions.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Trials;

/** Chooses a family as fit would, quickly at any size, and finds the draws of its uncertainty. */
final class Choice {
  /** The head start, in AIC points, of the Weibull over the lognormal. */
  private static final double HEAD_START = 2;

  /** A rival with less weight than this would hardly move a prediction. */
  private static final double LEAST_WEIGHT = 0.005;

  /** A rival this far behind on a stand-in has no weight on the data itself either. */
  private static final double HOPELESS = 30;

  private final Ranking ranking;
  private final Fit fit;

  Choice(Fitting fitting, LifeData data) {
    LifeData standIn = fitting.families().size() > 1 ? StandIn.of(data) : data;
    ranking = standIn == data ? rank(fitting, data) : rankShortlist(fitting, standIn, data);
    fit = ranking.recommended();
  }

  Fit fit() {
    return fit;
  }

  /**
   * The model. Past a few hundred failures the bounds of a fit rest on its own family, which is
   * enough within the data. A prediction reaches beyond it, so the rival keeps its share here.
   */
  FittedModel model(String unit, String origin, Trials trials, Services services) {
    Bounds bounds = bounds(fit, trials);
    FittedModel own = FittedModel.of(bounds, unit, origin);
    Optional<Fit> rival = rivalOf(fit, ranking).filter(other -> weight(other) >= LEAST_WEIGHT);
    if (rival.isEmpty() || !bounds.weights().isEmpty() || own.isCertain()) {
      return own;
    }
    double weight = weight(rival.get());
    ModelSpec other = FittedModel.of(bounds(rival.get(), trials), unit, origin).toSpec("");
    ModelSpec both = share(own.toSpec(""), 1 - weight, List.of(share(other, weight, List.of())));
    return FittedModel.of(both, services);
  }

  private Bounds bounds(Fit of, Trials trials) {
    // The draws do not depend on the confidence.
    return ranking.bounds(of, Bounds.Method.AUTO, Confidence.twoSided(0.9), trials, Progress.NONE);
  }

  private double weight(Fit rival) {
    double headStart = ranking.isUsual(rival.family()) ? HEAD_START : -HEAD_START;
    return 1 / (1 + Math.exp((rival.aic() - fit.aic() - headStart) / 2));
  }

  /** A model with an even share of its draws. */
  private static ModelSpec share(ModelSpec model, double share, List<ModelSpec> rivals) {
    int size = model.draws().size();
    int kept = (int) Math.round(share * size);
    List<List<Double>> draws = IntStream.range(0, kept)
        .mapToObj(i -> model.draws().get((int) ((i + 0.5) * size / kept)))
        .toList();
    return new ModelSpec(
        "", model.family(), model.parameters(), model.unit(), model.origin(), draws, rivals);
  }

  /** The lognormal's fit if this one is the Weibull's, and the other way round. */
  private static Optional<Fit> rivalOf(Fit fit, Ranking ranking) {
    Predicate<Fit> usual =
        each -> each.family().isWeibull() || each.family().id().equals("lognormal");
    return ranking.fits().stream()
        .filter(
            other -> other != fit && usual.test(fit) && usual.test(other) && other.isComparable())
        .findFirst();
  }

  /** The family is chosen on a stand-in for large data, and then fitted to all of it. */
  private static Ranking rankShortlist(Fitting fitting, LifeData standIn, LifeData data) {
    Ranking rough = rank(fitting, standIn);
    Fit chosen = rough.recommended();
    List<Family> shortlist = Stream.concat(
            Stream.of(chosen),
            rivalOf(chosen, rough).filter(rival -> rival.aic() < chosen.aic() + HOPELESS).stream())
        .map(Fit::family)
        .toList();
    try {
      return rank(Fitting.of(shortlist), data);
    } catch (NoEstimateException e) {
      return rank(fitting, data);
    }
  }

  private static Ranking rank(Fitting fitting, LifeData data) {
    return fitting.rank(data, Contents.LIVES, Progress.NONE);
  }
}
