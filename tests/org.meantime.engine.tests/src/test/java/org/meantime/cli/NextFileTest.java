package org.meantime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.testing.Engine;

/** What becomes of a project when next month's records come. */
class NextFileTest extends CommandLine {
  private static final String FLEET =
      "serial,in service,failed on / A,2024-01-01,2024-01-11 / B,2024-01-01, / C,2024-01-01,";
  private static final String LOG =
      "Order,Asset,Date failed,Date restored,Hour meter,Code / 1,P1,2024-01-01 06:00,2024-01-01 08:00,1000,SEAL"
          + " / 2,P2,2024-01-02 06:00,2024-01-02 10:00,1500,BRG / 3,P1,2024-01-20 06:00,,1400,BRG";

  private void start(String text, String options) throws IOException {
    write("may.csv", text);
    json("project new %p.meantime");
    json("project import %p.meantime %may.csv --name Data" + options);
  }

  private Values append(String text, String options) throws IOException {
    write("june.csv", text);
    return json("project import %p.meantime %june.csv --append Data" + options);
  }

  private Dataset dataset(String name) {
    return ProjectReader.read(folder.resolve("p.meantime"))
        .project()
        .named(name)
        .dataset();
  }

  private void copy(String fixture) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(fixture)) {
      Files.copy(in, folder.resolve("p.meantime"));
    }
  }

  @Test
  void aNewerListOfTheSameSerialNumbersUpdatesThoseUnits() throws IOException {
    start(FLEET, " --as-of 2024-01-21");
    Values outcome = append(
        FLEET.replace("B,2024-01-01,", "B,2024-01-01,2024-01-26") + " / D,2024-01-30,",
        " --as-of 2024-01-31");
    assertEquals(2, outcome.number("updated"));
    assertEquals(
        LifeData.of(Engine.data("time,state / 10,F / 25,F / 30,S / 1,S")).observations(),
        LifeData.of(dataset("Data")).observations());
  }

  @Test
  void aSerialNumberThatFailsAgainIsAskedAboutAndTheAnswerIsKept() throws IOException {
    start("SN,Hours / A,10 / B,20", "");
    write("june.csv", "SN,Hours / A,7 / C,30");
    assertMentions(
        refusal("project import %p.meantime %june.csv --append Data"), "--key SN", "--key none");
    append("SN,Hours / A,7 / C,30", " --key none");
    append("SN,Hours / B,4", "");
    assertEquals(5, dataset("Data").rows());
  }

  @Test
  void aLaterEndOfObservationReplacesTheEarlier() throws IOException {
    start("system,time,event / A,10,F / A,20,E / B,20,E", "");
    append("system,time,event / A,10,F / A,25,F / A,40,E / B,40,E", "");
    json("project add %p.meantime mcf Data --name Fleet --at 40");
    assertEquals(1, json("project show %p.meantime Fleet").number("points.0.mcf"));
  }

  @Test
  void theAnswersServeTheNextFileButANewWordIsAskedAbout() throws IOException {
    start(
        "Hours,Zork,Wt / 10,blip,2 / 20,blop,5",
        " --column state=Zork --failed blip --suspended blop --column count=Wt");
    append("Hours,Zork,Wt / 30,blop,4", "");
    assertEquals(9, LifeData.of(dataset("Data")).suspensions().total());
    write("july.csv", "Hours,Zork,Wt / 40,blip,1 / 50,blup,1");
    assertMentions(
        refusal("project import %p.meantime %july.csv --append Data"), "line 3", "'blup'");
  }

  @Test
  void whatFollowsALogChangesWithIt() throws IOException {
    start(LOG, "");
    json("project add %p.meantime fit Data --name Repairs --holds repairs --dist exponential");
    json("project derive %p.meantime Data --name Seals --part SEAL --clock meter --since new");
    append(
        LOG.replace("06:00,,", "06:00,2024-01-20 15:00,")
            + " / 4,P2,2024-02-01 06:00,2024-02-01 07:00,2500,SEAL",
        "");
    assertEquals(
        LifeData.of(Engine.data("time,state / 1000,F / 400,S / 2500,F")).observations(),
        LifeData.of(dataset("Seals")).observations());
    json("project run %p.meantime");
    assertEquals(
        (2 + 4 + 9 + 1) / 4.0,
        json("project show %p.meantime Repairs").number("fits.0.parameters.mean"),
        1e-9);
  }

  @Test
  void newRecordsReachAnAnalysisThroughTheFitThatItTakes() throws IOException {
    start("time (h) / 80 / 100 / 120", "");
    json("project add %p.meantime fit Data --name Life --dist exponential");
    json(
        "project add %p.meantime availability --name Up --failures Life --repairs exponential:mean=600,unit=min");
    append("time (h) / 460", "");
    assertEquals(
        2, json("project run %p.meantime Up").list("recomputed", Values.class).size());
    assertEquals(190.0 / (190 + 10), json("project show %p.meantime Up").number("inherent"), 1e-9);
  }

  @Test
  void whatFollowsALogIsNotChangedByItselfAndOutlivesIt() throws IOException {
    start(LOG, "");
    json("project derive %p.meantime Data --name Repairs --holds repairs");
    assertMentions(refusal("project import %p.meantime %may.csv --append Repairs"), "in the log");
    json("project remove %p.meantime Data");
    assertEquals(
        LifeData.complete(2, 4).observations(), LifeData.of(dataset("Repairs")).observations());
  }

  @Test
  void aDatasetOfTheFirstReleaseKeepsItsReadingWithAWarning() throws IOException {
    copy("/version-1-readings.meantime");
    write("seals.csv", "time,Result / 130,Fail / 1500,Pass");
    write("table.csv", "Time,Failures,Suspensions / 500,2,9 / 600,3,4");
    write(
        "orders.csv",
        "Work Order,Asset,Date Failed,Date Restored / 5006,P-1,2024-07-15 08:00,2024-07-15 12:30");
    assertMentions(
        json("project import %p.meantime %seals.csv --append Seals").list("warnings", String.class),
        "earlier release",
        "'Result'");
    assertMentions(
        json("project import %p.meantime %table.csv --append Table").list("warnings", String.class),
        "'Suspensions'");
    json("project import %p.meantime %orders.csv --append Orders");
    assertEquals(
        List.of(8.0, 15.0, 5006.0),
        List.of(
            LifeData.of(dataset("Seals")).failed(),
            LifeData.of(dataset("Table")).units(),
            LifeData.of(dataset("Orders")).lastTime()));
    json("project run %p.meantime");
    assertMentions(
        json("project show %p.meantime Life").list("warnings", String.class), "earlier release");
  }

  @Test
  void theFixtureOfFormatTwoOpensWholeAndItsLogIsStillFollowed() throws IOException {
    copy("/version-2.meantime");
    assertFalse(json("project show %p.meantime").list("items", Values.class).stream()
        .anyMatch(item -> item.find("stale").equals(Optional.of(true))));
    assertEquals(Contents.REPAIR_TIMES, dataset("Log: repair times").contents());
    write(
        "june.csv",
        "Asset ID,Date Failed,Date Restored,Hour Meter,Failure Code / P-2,2024-07-01 10:00,2024-07-01 13:00,5000,SEAL");
    json("project import %p.meantime %june.csv --append Log");
    assertEquals(
        List.of(6.0, 3.0),
        List.of(
            LifeData.of(dataset("Log: repair times")).units(),
            LifeData.of(dataset("Seals")).failed()));
  }

  @Test
  void nothingThatTheWorkRestsOnIsOverwritten() throws IOException {
    start("time / 1 / 2 / 4", "");
    json("project add %p.meantime fit Data --name Life --dist exponential");
    Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("p.meantime"));
    Files.createLink(folder.resolve("twin.csv"), folder.resolve("may.csv"));
    assertMentions(refusal("project export %p.meantime Data %may.csv"), "imported from it");
    assertMentions(refusal("project report %p.meantime %twin.csv"), "imported from it");
    assertMentions(refusal("project show %p.meantime Life --report %link.csv"), "the project");
    assertMentions(refusal("fit %may.csv --report %twin.csv"), "the input");
    Files.createDirectory(folder.resolve("out"));
    json("project export %p.meantime Data %out/may.csv");
    json("project export %p.meantime Data %out/may.csv");
  }

  @Test
  void theReportOfADamagedProjectSaysWhatIsLost() throws IOException {
    start("time / 1 / 2 / 4", "");
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("p.meantime"))) {
      Files.delete(zip.getPath("data/1.csv"));
    }
    json("project report %p.meantime %r.html");
    assertMentions(
        Files.readString(folder.resolve("r.html")), "What is lost", "Data", "data/1.csv");
  }

  @Test
  void eachInputHasItsOwnReadingOptions() throws IOException {
    write("up.csv", "Run,Code / 100,1 / 200,1 / 300,0");
    write("down.csv", "Job,Wait,Work / a,9,60 / b,7,180");
    assertMentions(
        refusal("availability --failures %up.csv --repairs %down.csv"),
        "--failures-column state=Code");
    Values values = json(
        "availability --failures %up.csv --failures-column state=Code --failures-failed 1 --failures-unit h"
            + " --repairs %down.csv --repairs-column time=Work --repairs-ignore Wait --repairs-unit min");
    assertEquals(
        List.of("h", "min"), List.of(values.text("read.0.unit"), values.text("read.1.unit")));
    assertEquals(1, values.number("read.0.suspensions"));
  }

  @Test
  void anAnalysisFindsTheColumnsThatItDeclaresInAPlainTable() throws IOException {
    start("Part,Lambda,Qty / pump,3,1 / valve,1,3", "");
    json("project add %p.meantime allocate Data --name Tasks --tasks 10");
    assertEquals(5, json("project show %p.meantime Tasks").number("items.1.tasks"));
    write("other.csv", "Part,Zork,Blip / pump,3,1 / valve,1,1");
    assertEquals(
        2, json("allocate %other.csv --tasks 8 --column rate=Zork").number("items.1.tasks"));
  }
}
