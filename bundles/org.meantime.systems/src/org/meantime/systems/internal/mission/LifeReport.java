package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.systems.internal.model.Plant;
import org.meantime.systems.internal.model.Spread;
import org.meantime.systems.internal.model.Words;

/** Writes the system's reliability, its MTTF and its B-lives. */
record LifeReport(
    Plant plant,
    Questions questions,
    Answers answers,
    Uncertainty uncertainty,
    Confidence confidence,
    Result.Builder result) {
  /** Below this, a sentence gives the chance of failure, and not a row of nines. */
  private static final double RARE = 1e-6;

  void write() {
    if (questions.timed() || !plant.ages() || !plant.isCoherent()) {
      result.finding(mission());
    }
    reliabilities();
    if (questions.percents().length > 0) {
      lives();
    } else if (plant.ages()) {
      result.caution(
          "not-coherent",
          "Through a 'not' or an 'xor', a failure can restore the system. Its reliability is"
              + " therefore the chance that it works at that moment, and it has no MTTF or B-lives.");
    }
  }

  Figure figure(Life life) {
    double[] grid = questions.grid();
    List<Series> series = new ArrayList<>();
    series.add(Series.curve("System", 0, grid, time -> Life.works(life.hazard(time))));
    if (isBounded()) {
      series.addAll(Interval.band(
          confidence.description() + " bounds",
          0,
          grid,
          IntStream.range(0, grid.length)
              .mapToObj(point -> uncertainty.plotted(point).bounds(confidence))
              .toList()));
    }
    if (questions.timed()) {
      double[] reliability = {Life.works(answers.hazards()[0])};
      series.add(Series.points("Mission", 1, new double[] {questions.mission()}, reliability));
    }
    return new Figure(
        "reliability",
        "Reliability of the system" + (plant.isRepaired() ? ", without repair" : ""),
        Axis.fromZero(Formats.label("Time", questions.unit())),
        Axis.linear("Reliability").between(0, 1),
        series);
  }

  private boolean isBounded() {
    return uncertainty.draws() > 0;
  }

  private String mission() {
    double hazard = answers.hazards()[0];
    String subject = plant.isRepaired() ? "Without repair, the system" : "The system";
    String time = plant.ages() ? " at " + questions.stated(questions.mission()) : "";
    if (hazard < RARE && hazard > 0) {
      return subject + "'s chance of failure" + time + " is " + Formats.number(Life.failed(hazard))
          + Words.amounts(failureBounds(0), confidence, "") + ".";
    }
    return subject + "'s reliability" + time + " is " + Words.percent(Life.works(hazard))
        + Words.chances(uncertainty.reliability(0).bounds(confidence), confidence)
        + (isBounded()
            ? ""
            : ", so its chance of failure is " + Formats.number(Life.failed(hazard)))
        + ".";
  }

  /** The sides are those of the reliability, so a lower bound there is an upper one here. */
  private Interval failureBounds(int time) {
    Spread.Limits limits = uncertainty.unreliability(time);
    Interval turned =
        confidence.keep(limits.at(1 - confidence.tail()), limits.at(confidence.tail()));
    return new Interval(turned.high(), turned.low());
  }

  private void reliabilities() {
    Table.Builder table = Table.titled(
        "Reliability",
        Words.headings(
            Words.when(plant.ages(), Formats.label("Time", questions.unit())),
            "Reliability",
            Words.when(isBounded(), "Reliability, lower", "Reliability, upper"),
            "Unreliability"));
    List<Values> points = new ArrayList<>();
    for (int i = 0; i < questions.times().length; i++) {
      double time = questions.times()[i];
      double works = Life.works(answers.hazards()[i]);
      double failed = Life.failed(answers.hazards()[i]);
      Interval bounds = uncertainty.reliability(i).bounds(confidence);
      Values point =
          new Values().put("time", time).put("reliability", works).put("unreliability", failed);
      if (isBounded()) {
        point
            .put("bounds", bounds.toArray())
            .put("unreliabilityBounds", failureBounds(i).toArray());
      }
      points.add(point);
      if (plant.ages() || i == 0) {
        table.row(Words.row(
            Words.when(plant.ages(), time), works, Words.ends(isBounded(), bounds), failed));
      }
      boolean isFirstOfItsTime =
          IntStream.range(0, i).noneMatch(former -> questions.times()[former] == time);
      if (plant.ages() ? questions.timed() && isFirstOfItsTime : i == 0) {
        String label = "Reliability" + (plant.ages() ? " at " + questions.stated(time) : "");
        measure(label, works, "", uncertainty.reliability(i));
      }
    }
    result.values().put("points", points);
    if (questions.timed() || questions.percents().length == 0) {
      result.table(table.note(note()));
    }
  }

  private void lives() {
    String unit = questions.unit();
    Interval meanBounds = uncertainty.mean().bounds(confidence);
    Table.Builder table = Table.titled(
            "Life of the system",
            Words.headings(
                "Quantity",
                Formats.label("Estimate", unit),
                Words.when(isBounded(), "Lower bound", "Upper bound")))
        .row(Words.row("MTTF", answers.mean(), Words.ends(isBounded(), meanBounds)));
    result.values().put("mttf", answers.mean());
    if (isBounded()) {
      result.values().put("mttfBounds", meanBounds.toArray());
    }
    measure("MTTF", answers.mean(), unit, uncertainty.mean());
    List<Values> percentiles = new ArrayList<>();
    String quoted = "";
    for (int i = 0; i < answers.lives().length; i++) {
      double percent = questions.percents()[i];
      double time = answers.lives()[i];
      String name = Formats.percentile(percent, Contents.LIVES);
      Interval bounds = uncertainty.life(i).bounds(confidence);
      Values entry = new Values().put("percent", percent).put("time", time);
      percentiles.add(isBounded() ? entry.put("bounds", bounds.toArray()) : entry);
      table.row(Words.row(name, time, Words.ends(isBounded(), bounds)));
      measure(name, time, unit, uncertainty.life(i));
      if ((quoted.isEmpty() || percent == 10) && time > 0 && Double.isFinite(time)) {
        quoted = " Its " + name + " is " + questions.amount(time)
            + Words.amounts(bounds, confidence, unit) + ".";
      }
    }
    result.values().put("percentiles", percentiles);
    result.table(table.note(note())).finding(meanSentence(meanBounds) + quoted);
  }

  private String meanSentence(Interval bounds) {
    String subject = plant.isRepaired() ? "Without repair, the system" : "The system";
    return Double.isFinite(answers.mean())
        ? subject + "'s MTTF is " + questions.amount(answers.mean())
            + Words.amounts(bounds, confidence, questions.unit()) + "."
        : subject + " has no finite MTTF, since by its blocks' models it may last without limit.";
  }

  private void measure(String label, double value, String unit, Spread.Limits limits) {
    if (Double.isFinite(value)) {
      result.measure(limits.onto(Measure.of(Measure.Kind.RELIABILITY, label, value, unit)));
    }
  }

  private String note() {
    long certain =
        plant.parts().stream().filter(part -> part.life().draws() == 0).count();
    String rest = certain == 0
        ? ""
        : " Typed models and fixed reliabilities are taken as certain: "
            + Formats.count(certain, "block") + " of " + plant.parts().size() + ".";
    return isBounded()
        ? "The bounds are " + confidence.description() + ", from " + uncertainty.draws()
            + " draws of the fits." + rest
        : "";
  }
}
