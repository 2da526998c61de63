package org.meantime.estimators.internal.bounds;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Fit;
import org.meantime.montecarlo.Trials;

/** Confidence bounds for one fitted model, on any quantity. */
public abstract class Bounds {
  /** The kinds of bounds, as a form offers them. {@link BoundsChoice} resolves "auto". */
  public static final List<Option.Choice> CHOICES = List.of(
      new Option.Choice("auto", "Usual for the data and method"),
      new Option.Choice("conditional", "Conditional"),
      new Option.Choice("fisher", "Fisher matrix"),
      new Option.Choice("likelihood", "Likelihood ratio"),
      new Option.Choice("bootstrap", "Bootstrap"),
      new Option.Choice("exact", "Exact (exponential)"));

  /** The ways of finding bounds. */
  public enum Method {
    CONDITIONAL("conditional", "conditional"),
    FISHER("fisher", "Fisher matrix"),
    LIKELIHOOD("likelihood", "likelihood-ratio"),
    BOOTSTRAP("bootstrap", "bootstrap"),
    EXACT("exact", "exact"),
    NONE("none", "no");

    private final String id;
    private final String label;

    Method(String id, String label) {
      this.id = id;
      this.label = label;
    }

    public static Method of(String id) {
      return valueOf(id.toUpperCase(Locale.ROOT));
    }

    public String id() {
      return id;
    }

    public String label() {
      return label;
    }
  }

  private final Method method;
  private final Confidence confidence;

  Bounds(Method method, Confidence confidence) {
    this.method = method;
    this.confidence = confidence;
  }

  /**
   * Bounds by a method.
   *
   * @throws NoEstimateException if the method does not apply to this fit
   */
  public static Bounds of(
      Method method, Fit fit, Confidence confidence, Trials trials, Progress progress) {
    return switch (method) {
      case CONDITIONAL -> new ConditionalBounds(fit, confidence);
      case FISHER -> new FisherBounds(new Peak(fit), confidence);
      case LIKELIHOOD -> new LikelihoodBounds(new Peak(fit), confidence);
      case BOOTSTRAP -> new BootstrapBounds(fit, new Replicates(fit, trials, progress), confidence);
      case EXACT -> new ExactBounds(fit, confidence);
      case NONE -> none(confidence);
    };
  }

  public static Bounds none(Confidence confidence) {
    return new Bounds(Method.NONE, confidence) {
      @Override
      double[] linkedLimits(ToDoubleFunction<double[]> linked) {
        return Interval.UNKNOWN.toArray();
      }
    };
  }

  public final Method method() {
    return method;
  }

  public final Confidence confidence() {
    return confidence;
  }

  public final Interval on(Quantity quantity) {
    Interval both = onBothSides(quantity);
    return confidence.keep(both.low(), both.high());
  }

  /** The lower and the upper bound, even where only one of them was asked for. */
  public final Interval onBothSides(Quantity quantity) {
    double[] limits = limits(quantity);
    double first = quantity.unlink().applyAsDouble(limits[0]);
    double second = quantity.unlink().applyAsDouble(limits[1]);
    boolean rising = quantity.unlink().applyAsDouble(1) > quantity.unlink().applyAsDouble(0);
    return rising ? new Interval(first, second) : new Interval(second, first);
  }

  /** "90% two-sided Fisher matrix bounds". */
  public final String description() {
    return method == Method.NONE
        ? "No bounds"
        : confidence.description() + " " + method.label() + " bounds";
  }

  /** What the user should know of these bounds, if anything. */
  public Optional<String> caution() {
    return Optional.empty();
  }

  /** The weight of each family that the bounds are averaged over. Empty if they rest on one. */
  public Map<Family, Double> weights() {
    return Map.of();
  }

  double[] limits(Quantity quantity) {
    return linkedLimits(quantity.linked());
  }

  /** The lower and upper limits on the linked scale. */
  abstract double[] linkedLimits(ToDoubleFunction<double[]> linked);
}
