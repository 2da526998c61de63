package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.montecarlo.Trials;

/** What all kinds of bounds share: each finds its limits on a quantity's linked scale. */
public abstract class LinkedBounds implements Bounds {
  private final Method method;
  private final ModelFit fit;
  private final Confidence confidence;
  private final List<String> warnings = new ArrayList<>();

  LinkedBounds(Method method, ModelFit fit, Confidence confidence) {
    this.method = method;
    this.fit = fit;
    this.confidence = confidence;
  }

  /** Bounds by a method, or a {@link NoEstimateException} if it does not apply to this fit. */
  public static LinkedBounds of(
      Method method, ModelFit fit, Confidence confidence, Trials trials, Progress progress) {
    boolean suitsPrior = List.of(Method.AUTO, Method.CREDIBLE, Method.NONE).contains(method);
    if (fit.posterior().isPresent() && !suitsPrior) {
      throw new NoEstimateException("they would leave out the prior");
    }
    return switch (method) {
      case AUTO -> new BoundsChoice(method, confidence, trials).of(fit, true, true, progress);
      case CONDITIONAL -> new ConditionalBounds(fit, confidence);
      case FISHER -> new FisherBounds(fit, confidence);
      case LIKELIHOOD -> new LikelihoodBounds(fit, confidence);
      case BOOTSTRAP -> new BootstrapBounds(fit, new Replicates(fit, trials, progress), confidence);
      case EXACT -> new ExactBounds(fit, confidence);
      case CREDIBLE -> new CredibleBounds(fit, confidence);
      case NONE -> none(fit, confidence);
    };
  }

  static LinkedBounds none(ModelFit fit, Confidence confidence) {
    return new LinkedBounds(Method.NONE, fit, confidence) {
      @Override
      double[] limits(Linked quantity) {
        return Interval.UNKNOWN.toArray();
      }

      @Override
      public List<Member> members() {
        return List.of();
      }
    };
  }

  @Override
  public final ModelFit fit() {
    return fit;
  }

  @Override
  public final Method method() {
    return method;
  }

  @Override
  public final Confidence confidence() {
    return confidence;
  }

  @Override
  public final Interval on(Quantity quantity) {
    Interval both = onBothSides(quantity);
    return confidence.keep(both.low(), both.high());
  }

  @Override
  public final Interval onBothSides(Quantity quantity) {
    Linked linked = Linkable.in(fit.family(), quantity);
    return linked.interval(limits(linked));
  }

  @Override
  public List<Distribution> draws() {
    return new Member(fit.family(), fit.values()).shuffle(members());
  }

  @Override
  public Map<Family, Double> weights() {
    return Map.of();
  }

  @Override
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public final String description() {
    return method == Method.NONE
        ? "No bounds"
        : confidence.description() + " " + method.label() + " bounds";
  }

  /** The draws, with those of the fit's own family first. */
  public abstract List<Member> members();

  /** Puts a warning before the others, while the bounds are still being made. */
  final LinkedBounds warning(String sentence) {
    warnings.add(0, sentence);
    return this;
  }

  /** The lower and upper limits on the linked scale. */
  abstract double[] limits(Linked quantity);
}
