package org.meantime.systems.internal.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.estimators.FittedModel;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;

/** Turns cells into models, each distinct one once, and brings them all to one unit. */
final class Models {
  /** A model and the first cell that names it. */
  private record Found(Block block, Role role, FittedModel model) {
    String words() {
      return "the " + role.id() + " of " + Formats.quote(block.name());
    }
  }

  private static final List<Role> ROLES = List.of(
      BlockDiagram.LIFE,
      BlockDiagram.REPAIR,
      Columns.DELAY,
      Columns.RESUPPLY,
      Columns.REPLACE_TIME);

  /** A model with more than this share of its times below zero draws a warning. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final Pattern PERCENT = Pattern.compile("(\\d+([.,]\\d+)?)\\h*%");

  private final Request request;
  private final Map<String, Found> found = new LinkedHashMap<>();
  private final Map<String, Model> models = new HashMap<>();
  private final String unit;

  Models(Request request, List<Block> parts, Result.Builder result) {
    this.request = request;
    for (Role role : ROLES) {
      for (Block block : parts) {
        String cell = block.cell(role.id());
        if (!cell.isEmpty()
            && !found.containsKey(role.inputOf(cell))
            && Double.isNaN(fraction(cell))) {
          found.put(role.inputOf(cell), find(block, role));
        }
      }
    }
    unit = chooseUnit();
    found.forEach((input, each) -> {
      models.put(input, Model.of(each.block().cell(each.role().id()), converted(each)));
      check(each, result);
    });
    if (request.dataset().unit().isEmpty() && !unit.isEmpty()) {
      found.values().stream()
          .filter(each -> each.model().unit().isEmpty())
          .findFirst()
          .ifPresent(each -> result.caution(
              "unit-assumed",
              "Models that state no unit, such as " + each.words() + ", are taken to be in " + unit
                  + " like the others. Give the table a unit (--unit) to confirm that."));
    }
  }

  String unit() {
    return unit;
  }

  Model life(Block block) {
    String cell = block.cell(BlockDiagram.LIFE.id());
    String failure = block.cell(Columns.UNRELIABILITY.id());
    if (cell.isEmpty() == failure.isEmpty()) {
      throw fault(
          block,
          cell.isEmpty()
              ? "has no life. Give it a fit, a distribution such as weibull:shape=2,scale=1000, or a fixed reliability such as 0.99"
              : "has both a life and a fixed unreliability. Clear one of them");
    }
    if (cell.isEmpty()) {
      return models.computeIfAbsent(
          Columns.UNRELIABILITY.inputOf(failure),
          key -> Model.chance(failure, Math.log1p(-chance(block, Columns.UNRELIABILITY))));
    }
    return models.computeIfAbsent(BlockDiagram.LIFE.inputOf(cell), key -> {
      double reliability = chance(block, BlockDiagram.LIFE);
      // In decimals, 0.9999999999999 leaves exactly 1e-13.
      double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(reliability)).doubleValue();
      return Model.chance(cell, rest < 0.5 ? Math.log1p(-rest) : Math.log(reliability));
    });
  }

  Optional<Model> duration(Block block, Role role) {
    String cell = block.cell(role.id());
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(models.computeIfAbsent(role.inputOf(cell), key -> {
      if (!(number(cell) >= 0 && Double.isFinite(number(cell)))) {
        throw fault(
            block, "has the " + role.id() + " " + cell + ", which must be a time of 0 or more");
      }
      return Model.duration(cell, number(cell));
    }));
  }

  static double number(String cell) {
    return TextColumn.of("", cell).number(0);
  }

  /** A number, or a percentage such as 99.5% as a fraction. */
  private static double fraction(String cell) {
    Matcher percent = PERCENT.matcher(cell);
    return percent.matches()
        ? Double.parseDouble(String.valueOf(percent.group(1)).replace(',', '.') + "e-2")
        : number(cell);
  }

  InputException fault(Block block, String predicate) {
    return new InputException(
        request.dataset().name() + ": Block " + Formats.quote(block.name()) + " " + predicate);
  }

  private double chance(Block block, Role role) {
    String cell = block.cell(role.id());
    double chance = fraction(cell);
    if (!(chance >= 0 && chance <= 1)) {
      String advice = number(cell) > 1 && role.equals(BlockDiagram.LIFE)
          ? ". For a mean life, write exponential:mean=" + cell
          : "";
      throw fault(
          block,
          "has the " + role.id() + " " + cell
              + ", but a number there is a fixed chance, from 0 to 1" + advice);
    }
    return chance;
  }

  private Found find(Block block, Role role) {
    Progress.checkCancelled();
    String cell = block.cell(role.id());
    String subject = "cannot take the " + role.id() + " " + Formats.quote(cell) + ". ";
    try {
      return new Found(
          block,
          role,
          FittedModel.of(request, role.inputOf(cell))
              .orElseThrow(() -> new InputException("There is no such model")));
    } catch (NoEstimateException e) {
      throw new NoEstimateException(
          "Block " + Formats.quote(block.name()) + " " + subject + e.reason());
    } catch (InputException e) {
      throw fault(block, subject + e.getMessage());
    }
  }

  /** The table's own unit, or else the one that the lives state, or else the repairs. */
  private String chooseUnit() {
    if (!request.dataset().unit().isEmpty()) {
      return Unit.of(request.dataset().unit()).symbol();
    }
    List<Found> stating =
        found.values().stream().filter(each -> !each.model().unit().isEmpty()).toList();
    if (stating.isEmpty()) {
      return "";
    }
    Found first = stating.get(0);
    boolean livesAreBare = !first.role().equals(BlockDiagram.LIFE);
    for (Found other : stating) {
      String its = other.model().unit();
      if ((livesAreBare || other.role().equals(first.role()))
          && !its.equals(first.model().unit())) {
        boolean converts = Unit.of(its).measures(Unit.of(first.model().unit()));
        throw new InputException(request.dataset().name() + " mixes units: " + first.words()
            + " is in " + first.model().unit() + ", and " + other.words() + " in " + its + ". "
            + (converts
                ? "Give the table a unit (--unit), and the models are converted to it"
                : "Those do not convert, so give both in one of them"));
      }
    }
    return first.model().unit();
  }

  private FittedModel converted(Found each) {
    try {
      return each.model().inUnit(unit);
    } catch (InputException e) {
      throw new InputException(
          request.dataset().name() + " mixes units: " + each.words() + " is in "
              + each.model().unit() + ", and the system in " + unit + ". " + e.getMessage());
    }
  }

  private void check(Found each, Result.Builder result) {
    FittedModel model = each.model();
    double negative = model.distribution().cdf(0);
    if (negative > NEGLIGIBLE) {
      result.caution(
          "negative-times",
          Formats.capitalize(each.words()) + " puts " + Formats.percent(negative)
              + " of its times below zero. They count as zero.");
    }
    model
        .fit()
        .flatMap(fit -> Battery.misfit(fit, Trials.of(request, 0)))
        .ifPresent(evidence -> result.caution(
            "poor-fit",
            "For " + each.words() + ", the " + model.family().label() + " fits its data poorly ("
                + evidence + "). Examine that data with fit."));
  }
}
