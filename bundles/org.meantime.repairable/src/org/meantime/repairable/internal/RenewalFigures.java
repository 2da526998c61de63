package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.montecarlo.Draws;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.repairable.internal.VirtualAges.Point;

/** The profile of q, and the failures that each model of repair expects beside those observed. */
record RenewalFigures(List<ImperfectRepair> fits, Fleet fleet, Request request) {
  private static final int AGES = 100;
  private static final int SIMULATED_FAILURES = 30_000;

  /** The curve is drawn finely down to this far below its peak. */
  private static final double VISIBLE = 5;

  Figure profile() {
    Confidence confidence = Confidence.twoSided(request.options().number("confidence"));
    ImperfectRepair leader = fits.get(0);
    double top = leader.best().height();
    List<Series> series = new ArrayList<>();
    for (ImperfectRepair fit : fits) {
      fit.fill(fit.best().height() - VISIBLE);
      List<Point> points = fit.profiled();
      String name = fit.kind().label();
      int color = fits.indexOf(fit);
      series.add(Series.line(
          name,
          color,
          points.stream().mapToDouble(Point::q).toArray(),
          points.stream().mapToDouble(point -> Math.exp(point.height() - top)).toArray()));
      series.add(Series.points(name, color, new double[] {fit.best().q()}, new double[] {
        Math.exp(fit.best().height() - top)
      }));
    }
    if (leader.showsAgeing(confidence)) {
      double level = Math.exp(-leader.allowed(confidence));
      series.add(Series.curve(
              "Level of the " + confidence.description() + " bounds",
              Series.NEUTRAL,
              new double[] {0, 1},
              q -> level)
          .dashed());
    }
    return new Figure(
        "profile",
        "How well each q explains the failures",
        Axis.linear("q, from as good as new (0) to as bad as old (1)").between(-0.02, 1.02),
        Axis.linear("Relative likelihood").between(0, 1.05),
        series);
  }

  Figure failures() {
    ImperfectRepair fit = fits.get(0);
    MeanCumulativeFunction observed = MeanCumulativeFunction.of(fleet.systems());
    int size = observed.times().length;
    double[] ages = Series.thinned(size, i -> observed.times()[i]);
    double most = observed.mean(size - 1);
    return new Figure(
        "failures",
        "Cumulative failures",
        Axis.fromZero(Formats.label("Age", fleet.rows().unit())),
        Axis.fromZero("Failures per system"),
        List.of(
            Series.points(
                    "Observed",
                    Series.NEUTRAL,
                    ages,
                    Series.thinned(size, i -> observed.means()[i]))
                .linkedTo(Fleet.link(ages, request.options())),
            expected(fit.kind().label(), 0, fit.best(), most),
            expected(RenewalReport.AS_NEW, 2, fit.at(0), most).dashed(),
            expected(RenewalReport.AS_OLD, 3, fit.at(1), most).dashed()));
  }

  /** The mean over simulated systems, up to where any of them runs far past the data. */
  private Series expected(String name, int color, Point point, double observed) {
    ImperfectRepair fit = fits.get(0);
    RepairProcess process = RepairProcess.of(fit, point);
    double end = fleet.coverage().end();
    double length = end / fit.gaps().unit();
    int systems = (int) Math.ceil(SIMULATED_FAILURES / (observed + 1));
    int most = (int) (10 * observed) + 100;
    double[] means = new double[AGES + 1];
    int[] latest = {0};
    int known = AGES;
    Draws draws = new Draws(request.seed(), 0);
    for (int system = 0; system < systems; system++) {
      Progress.checkCancelled();
      int count = process.run(0, 0, length, most, draws, time -> {
        latest[0] = (int) Math.min(AGES, Math.ceil(AGES * time / length));
        means[latest[0]] += 1.0 / systems;
      });
      known = count == most ? Math.min(known, latest[0] - 1) : known;
    }
    for (int i = 1; i <= AGES; i++) {
      means[i] = i <= known ? means[i] + means[i - 1] : Double.NaN;
    }
    return Series.line(name, color, Scale.LINEAR.grid(0, end, AGES + 1), means);
  }
}
