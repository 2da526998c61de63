package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.importer.internal.Reading;
import org.meantime.testing.Engine;

class LogTest {
  private static final String LOG = """
      Asset,Site,Date failed,Date restored,Hour meter,Failure code,Work
      P-1,North,2024-01-01 06:00,2024-01-01 12:00,1200,SEAL,Corrective
      P-2,South,2024-01-11 00:00,2024-01-11 02:00,1900,BRG,Corrective
      P-1,North,2024-01-21 12:00,2024-01-22 00:00,2500,SEAL,Corrective
      P-2,South,2024-01-26 00:00,2024-01-26 01:00,3000,SEAL,Preventive
      P-1,North,2024-01-31 00:00,,4700,BRG,Corrective
      P-2,South,,,3800,,
      """;

  private static Dataset take(String analysis, String options) {
    return Read.of(analysis, LOG, options).accept();
  }

  @Test
  void repairsRunFromFailureToRestoration() {
    assertEquals("6 SEAL, 2 BRG, 12 SEAL", Read.rows(take("repair", ""), "time", "Failure code"));
  }

  @Test
  void aJobThatIsStillOpenIsExcludedWithACaution() {
    Dataset repairs = take("repair", "");
    assertEquals(List.of("not yet restored"), List.copyOf(repairs.exclusions().values()));
    assertTrue(
        Engine.run("fit dist=exponential", repairs).cautions().contains("selective-exclusion"));
  }

  @Test
  void livesOfAPartEndAtItsFailuresOrItsPlannedChangeAndTheRunningOnesAreSuspended() {
    Dataset lives = take("fit", "part=seal clock=meter since=new");
    assertEquals(
        "1200 F P-1, 1300 F P-1, 2200 S P-1, 3000 S P-2, 800 S P-2",
        Read.rows(lives, "time", "state", "Asset"));
    assertEquals("h", lives.unit());
  }

  @Test
  void partsThatWereFittedBeforeTheLogBeganAreLeftOutAndCounted() {
    Reading reading = Read.of("fit", LOG, "part=SEAL clock=calendar since=first as-of=2024-02-10");
    assertEquals(
        "20 F, 19 S, " + (15 - 1 / 24.0) + " S", Read.rows(reading.accept(), "time", "state"));
    assertMentions(reading.leftOut(), "2 parts fitted before the log began");
  }

  @Test
  void historiesEndAtTheLastReadingUnlessThatIsAFailure() {
    assertEquals(
        "P-1 1200 F North, P-1 2500 F North, P-1 4700 F North, P-2 1900 F South, P-2 3800 E South",
        Read.rows(take("mcf", "clock=meter since=new"), "system", "time", "event", "Site"));
  }

  @Test
  void aLogThatBeganLateGivesWindows() {
    assertEquals(
        "P-1 1200 B, P-1 2500 F, P-1 4700 F, P-2 1900 B, P-2 3800 E",
        Read.rows(take("mcf", "clock=meter since=first"), "system", "time", "event"));
  }

  @Test
  void inServiceDatesGiveAgesWithoutAQuestionAndKeepSystemsThatNeverFailed() {
    String log =
        "Truck,In service,Failed on / A,2024-01-01,2024-01-11 / A,2024-01-01,2024-01-21 / B,2024-01-06,";
    assertEquals(
        "A 10 F, A 20 F, A 30 E, B 25 E",
        Read.rows(Read.of("mcf", log, "as-of=2024-01-31").accept(), "system", "time", "event"));
  }

  @Test
  void whatALogLeavesOpenIsAsked() {
    assertMentions(
        assertThrows(InputException.class, () -> take("fit", "")).getMessage(),
        "--holds repairs",
        "--part SEAL");
    assertMentions(
        assertThrows(InputException.class, () -> take("mcf", "")).getMessage(),
        "--clock meter --since new",
        "--clock calendar");
  }

  @Test
  void aMeterThatRunsBackwardsIsABadRow() {
    assertMentions(
        assertThrows(
                InputException.class,
                () -> Read.of("mcf", LOG.replace("2500", "250"), "clock=meter since=new")
                    .accept())
            .getMessage(),
        "line 4",
        "below an earlier one");
  }

  @Test
  void aLogThatGivesEachLatestReadingIsNotAskedForThem() {
    String options = "clock=meter since=new";
    assertTrue(Read.of("mcf", LOG, options).notes().toString().contains("last meter reading"));
    assertEquals(
        List.of(), Read.of("mcf", LOG + "P-1,North,,,4900,,\n", options).notes());
  }
}
