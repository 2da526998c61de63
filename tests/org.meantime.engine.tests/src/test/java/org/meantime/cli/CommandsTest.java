package org.meantime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Values;
import org.meantime.gof.Outcome;

class CommandsTest extends CommandLine {

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      fit %absent.csv                          | 2 | absent.csv
      fit                                      | 2 | needs a file
      fit @bearings --dsit weibull             | 2 | --dsit
      fit @bearings --dist                     | 2 | needs a value
      fit @bearings --dist weibul              | 2 | one of exponential
      fit @bearings --confidence 90            | 2 | below 1
      fit @bearings --method rry --method rrx  | 2 | twice
      fit @bearings --param beta=2             | 2 | not a parameter
      fit @bearings --param shape=-1           | 2 | positive
      fit @bearings --plot %a.gif              | 2 | .png
      fit @bearings --report @bearings         | 2 | it is the input
      fit @bearings --dist weibull-limited     | 3 | No estimate exists
      study --trials 0                         | 2 | --trials
      study --estimators sample                | 2 | cannot estimate
      fitt                                     | 2 | not a command
      project show @bearings                   | 2 | not a Meantime project
      project new                              | 2 | usage
      """)
  void errorsAreAStatusAndALineOrTwo(String line, int status, String message) {
    Outcome outcome = run(line);
    assertEquals(List.of(status, ""), List.of(outcome.status(), outcome.out()), outcome.err());
    assertMentions(outcome.err(), message);
    assertBetween(1, 2, outcome.err().lines().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit @switches --dist weibull",
        "gof @switches --dist weibull --trials 99",
        "nonparametric @switches",
        "recommend @switches --dist weibull --trials 99",
        "repair @gsa51-repairs --trials 99",
        "demonstrate @gsa51-repairs --method 8 --mean 25 --mmax 60 --trials 99",
        "allocate %parts.csv",
        "growth @nc-machine",
        "mcf @nc-machine",
        "availability --failures @bearings --repairs @machinery-repairs --trials 300",
        "availability --mtbf 100 --mttr 2",
        "plan --reliability 0.9",
        "study --trials 99",
        "coverage --trials 20",
        "power --trials 20 --resamples 19",
        "generate"
      })
  void everyAnalysisHasJsonAPlotAReportAndHelp(String line) throws IOException {
    Files.writeString(folder.resolve("parts.csv"), "item,rate\npump,3\nvalve,1\n");
    assertFalse(run(line + " --json --seed 3 --plot %p.png --report %r.pdf")
        .json()
        .list("findings", String.class)
        .isEmpty());
    assertEquals(1520, ImageIO.read(folder.resolve("p.png").toFile()).getWidth());
    assertEquals(0, run(line + " --plot %p.svg --figure all --report %r.xlsx").status());
    assertTrue(
        Files.readString(folder.resolve("r.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    assertMentions(run(line.split(" ")[0] + " --help").out(), "Usage:", "--seed");
  }

  @Test
  void aNightlyJobKeepsAProjectCurrent() throws IOException {
    Files.writeString(folder.resolve("may.csv"), "Crew;Std;Code\na;10,5;1\nb;30;0\nc;19,5;1\n");
    Files.writeString(folder.resolve("june.csv"), "Crew;Std;Code\nc;19,5;1\nd;40;1\n");
    assertEquals(0, run("project new %f.meantime").status());
    assertEquals(2, run("project new %f.meantime").status());
    assertEquals(
        0,
        run("project import %f.meantime %may.csv --name Pumps --under Ship/Engine --column time=Std --column state=Code --failed 1 --unit h")
            .status());
    assertEquals(
        0,
        run("project add %f.meantime fit Pumps --name Life --dist exponential").status());
    assertEquals(
        1,
        run("project import %f.meantime %june.csv --append Pumps --duplicates exclude --json")
            .json()
            .number("duplicates"));
    assertMentions(run("project import %f.meantime %june.csv --append Pumps").err(), "Every row");
    assertTrue(run("project show %f.meantime --json").json().get("items.3.stale", Boolean.class));
    Values stored = run("project show %f.meantime Life --json").json();
    assertClose(30, stored.number("fits.0.parameters.mean"), 1e-9);
    assertMentions(stored.list("warnings", String.class), "stale");
    assertMentions(run("project run %f.meantime").out(), "Mean life (h)", "33.33 ");
    assertMentions(run("project run %f.meantime").out(), "up to date");
    assertEquals(0, run("project export %f.meantime Ship/Engine/Pumps %out.csv").status());
    assertClose(
        100.0 / 3,
        run("fit %out.csv --dist exponential --json").json().number("fits.0.parameters.mean"),
        1e-9);
    assertEquals(0, run("project report %f.meantime %r.html --marking OPEN").status());
    assertMentions(Files.readString(folder.resolve("r.html")), "Duplicate of row 3", "june.csv");
    assertMentions(run("project show %f.meantime --history").out(), "Appended 2 rows", "subsystem");
  }
}
