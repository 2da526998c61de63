package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Shape;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** Imperfect repair: how much of a system's age a repair takes away. */
@Component(service = Analysis.class)
public final class RenewalAnalysis extends DescribedAnalysis {
  private static final String BETTER = "better";

  public RenewalAnalysis() {
    super(
        "renewal",
        "Imperfect repair",
        122,
        "Estimates how much of a system's age a repair leaves, between as good as new and as bad as old.",
        "The first failure is Weibull, and a system then fails as one of its virtual age would. After a gap x, a repair turns the virtual age v into v + qx (Kijima I) or q(v + x) (Kijima II),"
            + " so q = 0 is as good as new and q = 1 as bad as old. The likelihood is profiled over q from 0 to 1. Bounds are likelihood-ratio bounds, widened by Student's t for few failures."
            + " Where a constant rate fits too, age plays no part, and q has no bounds but 0 and 1.",
        Input.data(Input.Arity.ONE, Shape.HISTORIES, Shape.TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return Fleet.mayBeIn(dataset);
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.CHOICE,
                "kind",
                "Kind of repair",
                "Kijima I undoes only the ageing since the repair before, and Kijima II that of any date. By default both are fitted, and the likelier leads.")
            .withChoices(
                BETTER,
                "The likelier",
                Kijima.FIRST.id(),
                Kijima.FIRST.label(),
                Kijima.SECOND.id(),
                Kijima.SECOND.label())
            .withDefault(BETTER),
        Option.confidence(),
        Option.of(
                Option.Kind.NUMBER,
                "ahead",
                "Failures in the next",
                "Predicts the failures of all the systems, if each runs this much longer.")
            .positive()
            .asTime()));
    options.addAll(Fleet.OPTIONS);
    options.addAll(Trials.advancedOptions(
        "", "Simulated futures for --ahead: by default 10000, and fewer for many failures."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Fleet fleet = Fleet.read(request.dataset(), request.options());
    fleet.requireAges();
    fleet.requireWhole("A virtual age rests on every earlier repair");
    Result.Builder result = new Result.Builder();
    fleet.review("", result);
    Gaps gaps = new Gaps(fleet.systems());
    double tied =
        fleet.systems().stream().mapToDouble(each -> each.failures().total()).sum()
            - gaps.failures();
    if (tied > 0) {
      result.warning("Failures of one system at one age are taken as one repair, which leaves out "
          + Formats.count(tied, "failure") + ".");
    }
    String asked = request.options().text("kind");
    List<Kijima> kinds = Arrays.stream(Kijima.values())
        .filter(kind -> asked.equals(BETTER) || asked.equals(kind.id()))
        .toList();
    List<ImperfectRepair> fits = IntStream.range(0, kinds.size())
        .mapToObj(
            i -> new ImperfectRepair(gaps, kinds.get(i), request.progress().step(i, kinds.size())))
        .sorted(Comparator.comparingDouble(fit -> -fit.best().height()))
        .toList();
    new RenewalReport(fits, request, result).describe();
    if (request.wantsFigures()) {
      RenewalFigures figures = new RenewalFigures(fits, fleet, request);
      result.figure(figures.profile()).figure(figures.failures());
    }
    return result.build();
  }
}
