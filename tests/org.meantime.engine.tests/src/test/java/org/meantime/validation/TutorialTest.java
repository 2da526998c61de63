package org.meantime.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.testing.Engine;

/** What the tutorial's steps say of their results is what those results are. */
class TutorialTest {
  private static final Dataset TRUCK =
      Engine.example("m151a1-truck-repairs").withUnit("h").withContents(Contents.REPAIR_TIMES);
  private static final Result PLAIN = Engine.run("fit", TRUCK);
  private static final Result ROUNDED =
      Engine.run("fit dist=weibull,lognormal,loglogistic rounding=0.1,0.5,1 at=1", TRUCK);

  private static void assertStates(String... statements) throws IOException {
    assertMentions(
        Files.readString(Engine.ROOT.resolve("docs/tutorial.md")).replaceAll("\\s+", " "),
        statements);
  }

  private static String mean(Values values) {
    return Formats.number(values.number("recommended.mean.value"), 2);
  }

  @Test
  void theFirstFitRecommendsAModelThatDoesNotFit() throws IOException {
    assertEquals(List.of("poor-fit", "heaping"), PLAIN.cautions());
    assertStates("the " + PLAIN.values().text("recommended.distribution")
        + " is recommended, but does not describe the data well");
  }

  @Test
  void everyTestRejectsItAndNoOtherModelPasses() throws IOException {
    assertMentions(
        Engine.run("gof trials=99", TRUCK).findings(),
        "Lognormal is rejected",
        "tests agree",
        "Every model that was tested is rejected");
    assertStates("Every test rejects the lognormal", "no other model passes");
  }

  @Test
  void withRoundingItFitsAndTheMeanFalls() throws IOException {
    assertFalse(ROUNDED.cautions().contains("poor-fit"));
    assertStates(
        "The " + ROUNDED.values().text("recommended.distribution") + " now fits",
        "falls from " + mean(PLAIN.values()) + " to " + mean(ROUNDED.values()) + " h");
  }

  @Test
  void otherHabitsGiveOtherMeans() throws IOException {
    String line = "fit dist=lognormal rounding=0.1,0.5,1 habit=";
    assertStates("give " + mean(Engine.values(line + "nearest", TRUCK)) + " and "
        + mean(Engine.values(line + "up", TRUCK)) + " h");
  }

  @Test
  void mostRepairsEndWithinAnHour() throws IOException {
    assertStates(
        "within an hour is " + Formats.percent(ROUNDED.values().number("recommended.at.0.cdf")));
  }
}
