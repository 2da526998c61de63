package org.meantime.systems.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Option.Kind;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Dataset;
import org.meantime.estimators.Confidence;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.internal.model.Columns;
import org.osgi.service.component.annotations.Component;

/** The reliability and availability of a system, from a table of its blocks. */
@Component(service = Analysis.class)
public final class SystemAnalysis extends DescribedAnalysis {
  private static final String REPAIR = "Repair";
  private static final String ALLOCATION = "Allocation";

  public SystemAnalysis() {
    super(
        "system",
        "System",
        125,
        "Gives the reliability and availability of a block diagram or fault tree, and says what to fix first.",
        "The structure is solved exactly by a binary decision diagram, and cold standby by convolution. Blocks fail independently, and a name that is used in several places"
            + " is one block. Bounds come from solving it again for each draw of the blocks' fits; typed models are taken as certain. With repair times, histories are"
            + " simulated in which a repair makes a block as good as new, and crews take jobs in order of failure. Long-run figures are exact where no block waits for another.",
        Input.table(Input.DATA, "Blocks", Input.Arity.ONE, Columns.all()));
  }

  @Override
  public Topic topic() {
    return Topic.SYSTEM;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return BlockDiagram.recognises(dataset);
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Kind.NUMBERS,
                "at",
                "Mission times",
                "The times at which to give the reliability. Importance and allocation are for the first.")
            .withHint("The B10 life")
            .notNegative()
            .asTime(),
        Option.confidence(),
        Confidence.SIDES.asAdvanced(),
        Option.of(
                Kind.NUMBERS,
                "percentiles",
                "B-lives (%)",
                "The percentiles to give: 10 is the B10 life.")
            .between(0, 100)
            .withDefault("1,10,50")
            .asAdvanced(),
        Option.of(Kind.INTEGER, "crews", "Crews", "How many blocks can be worked on at once.")
            .withHint("Unlimited")
            .within(1, 1_000_000)
            .inGroup(REPAIR),
        Option.of(
                Kind.NUMBER,
                "horizon",
                "Horizon",
                "The period from new over which to give the availability.")
            .withHint("Automatic")
            .positive()
            .asTime()
            .inGroup(REPAIR),
        Option.of(
                Kind.CHOICE,
                "when-down",
                "While the system is down",
                "Whether working blocks go on ageing and failing while the system is down.")
            .withChoices("run", "Blocks keep running", "stop", "Blocks stop")
            .withDefault("run")
            .inGroup(REPAIR),
        Option.of(
                Kind.NUMBER,
                "goal",
                "Required reliability",
                "A reliability for the mission, such as 0.99, to allocate to the blocks.")
            .asProbability()
            .inGroup(ALLOCATION),
        Option.of(
                Kind.CHOICE,
                "allocate",
                "Allocate by",
                "Scale all failure rates by one factor, or ask the same reliability of every block.")
            .withChoices("proportional", "Present failure rates", "equal", "Equal shares")
            .withDefault("proportional")
            .asAdvanced(),
        Option.of(
                Kind.TEXTS,
                "hold",
                "Blocks to hold",
                "Blocks or groups that cannot change, which the allocation leaves as they are.")
            .asAdvanced()));
    options.addAll(Trials.advancedOptions("", "Simulated histories of a repaired system."));
    return options;
  }

  @Override
  public Result run(Request request) {
    return new Study(request).result();
  }
}
