package org.meantime.gof.internal;

import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Observation;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.estimators.internal.rank.PaperPoints;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.osgi.service.component.annotations.Component;

/** The squared correlation of the probability plot. */
@Component(service = GoodnessTest.class)
public final class Correlation extends NamedService implements GoodnessTest {
  public Correlation() {
    super("correlation", "Correlation", 90);
  }

  @Override
  public Tail tail() {
    return Tail.LOWER;
  }

  @Override
  public boolean allowsGrouping() {
    return true;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    Sample first = (Sample) observed;
    Applicability.require(
        first.data().origin() == Observation.FROM_NEW,
        "every unit entered late, so the plot depends on the model");
    RankedPoints points = first.plot(new RankedPoints(first.ranks()));
    Applicability.require(
        IntStream.range(0, points.size())
                .mapToDouble(points::time)
                .distinct()
                .limit(3)
                .count()
            == 3,
        "it needs at least 3 plotted failures at different times");
    Family family = first.family();
    Paper common = family.paper(first.values());
    PaperPoints plot = new PaperPoints();
    return sample -> plot.load(
            family.asLocationScale().isPresent()
                ? ((Sample) sample).plot(points)
                : ((Sample) sample).plot(points).pooled(),
            family.asLocationScale().isPresent()
                ? common
                : PaperPoints.straightPaper(family, ((Sample) sample).values()))
        .rSquared();
  }
}
