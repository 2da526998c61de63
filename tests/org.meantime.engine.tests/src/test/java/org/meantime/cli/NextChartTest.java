package org.meantime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Values;

/** What becomes of a project when next month's Nevada chart comes. */
class NextChartTest extends CommandLine {
  @BeforeEach
  void importAChart() throws IOException {
    write("may.csv", "month,shipped,apr,may / mar,200,2,5 / apr,300,,4");
    json("project new %p.meantime");
    json("project import %p.meantime %may.csv --name Returns");
  }

  @Test
  void aNewerChartReachesTheForecastThroughItsFit() throws IOException {
    json("project add %p.meantime fit Returns --name Life --dist weibull");
    json("project add %p.meantime forecast Returns --name Ahead --life Life --ahead 2");
    write("june.csv", "month,shipped,apr,may,jun / mar,200,2,5,9 / apr,300,,4,6 / may,250,,,3");
    json("project import %p.meantime %june.csv --append Returns");
    json("project run %p.meantime");
    Values direct = json("forecast %june.csv --dist weibull --ahead 2");
    Values stored = json("project show %p.meantime Ahead");
    assertClose(direct.number("expected"), stored.number("expected"), 1e-9);
    assertEquals(direct.find("interval"), stored.find("interval"));
  }

  @Test
  void aChartThatDropsEarlierPeriodsIsRefused() throws IOException {
    write("june.csv", "month,shipped,may,jun / mar,200,5,9 / apr,300,4,6");
    assertMentions(
        refusal("project import %p.meantime %june.csv --append Returns"), "does not carry on");
  }
}
