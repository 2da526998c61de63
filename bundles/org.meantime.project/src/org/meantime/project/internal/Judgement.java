package org.meantime.project.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.meantime.analysis.Measure;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;

/**
 * Whether the stored results show that a requirement is met.
 *
 * @param reason in sentences
 */
public record Judgement(Requirement requirement, Verdict verdict, String reason) {
  /** From the worst to the best. */
  public enum Verdict {
    NOT_MET("Not met"),
    NOT_YET_SHOWN("Not yet shown"),
    MET("Met");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** The judgement of each requirement of some equipment. */
  public static List<Judgement> of(Project project, Node equipment) {
    return equipment.requirements().stream()
        .map(requirement -> of(requirement, evidence(project, equipment, requirement)))
        .toList();
  }

  /** The figures that bear on a requirement. */
  static List<Evidence> evidence(Project project, Node equipment, Requirement requirement) {
    List<Evidence> all = requirement.source().isEmpty()
        ? Evidence.of(project, equipment.id())
        : project
            .find(requirement.source())
            .map(node -> Evidence.of(project, node))
            .orElse(List.of());
    return all.stream().filter(each -> requirement.isOn(each.measure().label())).toList();
  }

  /** Where several analyses give the figure, the worst verdict counts. */
  private static Judgement of(Requirement requirement, List<Evidence> evidence) {
    if (evidence.isEmpty()) {
      return new Judgement(
          requirement,
          Verdict.NOT_YET_SHOWN,
          requirement.source().isEmpty()
              ? "No result here gives this figure."
              : "The analysis that it names is gone, or does not give this figure.");
    }
    List<Judgement> each = evidence.stream()
        .map(one -> of(requirement, one))
        .sorted(Comparator.comparing(Judgement::verdict))
        .toList();
    return new Judgement(
        requirement,
        each.get(0).verdict(),
        each.stream().map(Judgement::reason).collect(Collectors.joining(" ")));
  }

  private static Judgement of(Requirement requirement, Evidence evidence) {
    String source = Formats.quote(evidence.source().name());
    if (evidence.stale()) {
      return new Judgement(requirement, Verdict.NOT_YET_SHOWN, source + " is stale: recompute it.");
    }
    Measure measure = evidence.measure();
    double limit;
    try {
      limit = inUnitOf(measure, requirement);
    } catch (InputException e) {
      return new Judgement(
          requirement, Verdict.NOT_YET_SHOWN, source + ": " + e.getMessage() + ".");
    }
    String estimate = source + " gives " + evidence.text(measure.value());
    String cautions =
        evidence.cautions().isEmpty() ? "." : " (cautions: " + evidence.remarks() + ").";
    if (requirement.confidence().isEmpty() && !Double.isNaN(measure.value())) {
      boolean met = keeps(requirement, measure.value(), limit);
      return new Judgement(requirement, met ? Verdict.MET : Verdict.NOT_MET, estimate + cautions);
    }
    double level = requirement.confidence().orElse(Double.NaN);
    OptionalDouble worst = measure.limit(requirement.atLeast() ? 1 - level : level);
    OptionalDouble best = measure.limit(requirement.atLeast() ? level : 1 - level);
    if (best.isPresent() && !keeps(requirement, best.getAsDouble(), limit)) {
      String side = requirement.atLeast() ? ", and at most " : ", and at least ";
      return new Judgement(
          requirement,
          Verdict.NOT_MET,
          estimate + side + evidence.text(best.getAsDouble()) + " at that confidence" + cautions);
    }
    if (worst.isEmpty()) {
      return new Judgement(
          requirement, Verdict.NOT_YET_SHOWN, estimate + ", but no bound" + cautions);
    }
    String side = requirement.atLeast() ? ", and at least " : ", and at most ";
    return new Judgement(
        requirement,
        keeps(requirement, worst.getAsDouble(), limit) ? Verdict.MET : Verdict.NOT_YET_SHOWN,
        estimate + side + evidence.text(worst.getAsDouble()) + " at that confidence" + cautions);
  }

  private static boolean keeps(Requirement requirement, double value, double limit) {
    return requirement.atLeast() ? value >= limit : value <= limit;
  }

  /** A limit in hours must never be set against a figure in minutes, or in no known unit. */
  private static double inUnitOf(Measure measure, Requirement requirement) {
    if (requirement.unit().isEmpty() || requirement.unit().equals(measure.unit())) {
      return requirement.limit();
    }
    Unit stated = Unit.of(requirement.unit());
    if (measure.unit().isEmpty() || !Unit.of(measure.unit()).measures(stated)) {
      throw new InputException("its figure is in "
          + (measure.unit().isEmpty() ? "no stated unit" : measure.unit())
          + ", and the requirement in " + stated.symbol());
    }
    return Unit.of(measure.unit()).from(stated).applyAsDouble(requirement.limit());
  }
}
