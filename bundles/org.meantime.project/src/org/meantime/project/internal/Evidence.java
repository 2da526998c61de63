package org.meantime.project.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;

/**
 * A headline figure of a stored result.
 *
 * @param cautions the codes of the result's cautions
 */
public record Evidence(Measure measure, Node source, boolean stale, List<String> cautions) {
  /** The two-sided confidence of the bounds that are shown beside a figure. */
  public static final double CONFIDENCE = 0.9;

  /** The figures of the analyses that some equipment holds itself, in the order of the tree. */
  public static List<Evidence> of(Project project, String equipment) {
    return project.children(equipment).stream()
        .flatMap(node -> of(project, node).stream())
        .toList();
  }

  /** The figures of one item. None unless it is an analysis with a result. */
  static List<Evidence> of(Project project, Node node) {
    if (!(node.content() instanceof Setup setup) || setup.outcome().isEmpty()) {
      return List.of();
    }
    Result result = setup.outcome().get().result().get();
    boolean stale = project.isStale(node);
    return result.measures().stream()
        .map(measure -> new Evidence(measure, node, stale, result.cautions()))
        .toList();
  }

  /** Its value before the last change of its data or models, if it had one. */
  public Optional<Double> before() {
    return source.setup().outcome().map(outcome -> outcome.before().get(measure.label()));
  }

  public OptionalDouble lower() {
    return measure.limit((1 - CONFIDENCE) / 2);
  }

  public OptionalDouble upper() {
    return measure.limit((1 + CONFIDENCE) / 2);
  }

  /** "410 to 980 h", or empty. */
  public String bounds() {
    boolean low = lower().stream().anyMatch(Double::isFinite);
    boolean high = upper().stream().anyMatch(Double::isFinite);
    if (low && high) {
      return number(lower().getAsDouble()) + " to " + text(upper().getAsDouble());
    }
    if (low || high) {
      return low
          ? "above " + text(lower().getAsDouble())
          : "below " + text(upper().getAsDouble());
    }
    return "";
  }

  /** The estimate with its unit, and for a trend what its bounds say. */
  public String estimate() {
    String value = text(measure.value());
    if (measure.kind() != Measure.Kind.TREND || lower().isEmpty() || upper().isEmpty()) {
      return value;
    }
    if (lower().getAsDouble() > 1) {
      return value + ", worsening";
    }
    return value + (upper().getAsDouble() < 1 ? ", improving" : ", no clear trend");
  }

  /** A value of this figure, with its unit. */
  public String text(double value) {
    return (number(value) + " " + measure.unit()).strip();
  }

  /** "stale; poor-fit", or empty. */
  public String remarks() {
    String codes = String.join(", ", cautions).replace('-', ' ');
    return stale ? "stale" + (codes.isEmpty() ? "" : ", " + codes) : codes;
  }

  /** Whether it is a share, which reads best as a percentage. */
  public boolean isShare() {
    boolean mayBe = measure.kind() == Measure.Kind.AVAILABILITY
        || measure.kind() == Measure.Kind.RELIABILITY
            && measure.label().matches("(?i).*reliability.*");
    return mayBe && measure.unit().isEmpty() && measure.value() >= 0 && measure.value() <= 1;
  }

  private String number(double value) {
    return isShare() ? Formats.percent(value) : Formats.number(value, 4);
  }
}
