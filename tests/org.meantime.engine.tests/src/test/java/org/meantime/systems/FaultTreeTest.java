package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.importer.internal.Imports;
import org.meantime.testing.Engine;

/** Open-PSA fault trees. The events a, b and c have the chances 0.1, 0.2 and 0.3. */
class FaultTreeTest {
  private static final String A = "<basic-event name='a'/>";
  private static final String B = "<basic-event name='b'/>";
  private static final String C = "<event name='c'/>";

  @TempDir
  Path folder;

  private static String gate(String name, String formula) {
    return "<define-gate name='" + name + "'><label>A gate</label>" + formula + "</define-gate>";
  }

  private static String event(String name, String expression) {
    return "<define-basic-event name='" + name + "'>" + expression + "</define-basic-event>";
  }

  private static String number(double value) {
    return "<float value='" + value + "'/>";
  }

  private static String model(String tree) {
    return "<opsa-mef><define-fault-tree name='T'>" + tree + "</define-fault-tree><model-data>"
        + event("a", number(0.1)) + event("b", number(0.2)) + event("c", number(0.3))
        + "</model-data></opsa-mef>";
  }

  private Dataset read(String xml, String options) throws IOException {
    return read(xml.getBytes(StandardCharsets.UTF_8), options);
  }

  private Dataset read(byte[] xml, String options) throws IOException {
    return new Imports(Engine.SERVICES, Engine.options(options))
        .read(Files.write(folder.resolve("tree.xml"), xml))
        .accept();
  }

  private double chance(String tree) throws IOException {
    return Systems.values("at=100", read(model(tree), "")).number("points.0.unreliability");
  }

  private String refusal(String xml) {
    return assertThrows(InputException.class, () -> Systems.values("", read(xml, "")))
        .getMessage();
  }

  @Test
  void eachGateHasItsChance() throws IOException {
    Map<String, Double> gates = Map.of(
        "<and>" + A + B + "</and>",
        0.02,
        "<or>" + A + B + "</or>",
        0.28,
        "<atleast min='2'>" + A + B + C + "</atleast>",
        0.098,
        "<atleast min='3'>" + A + B + C + "</atleast>",
        0.006,
        "<and>" + A + "<not>" + B + "</not></and>",
        0.08,
        "<xor>" + A + B + "</xor>",
        0.26,
        "<nand>" + A + B + "</nand>",
        0.98,
        "<nor>" + A + B + "</nor>",
        0.72,
        A,
        0.1);
    for (Map.Entry<String, Double> each : gates.entrySet()) {
      assertClose(each.getValue(), chance(gate("System", each.getKey())), 1e-12);
    }
  }

  @Test
  void aGateThatManyTakeIsWrittenOnce() throws IOException {
    StringBuilder tree = new StringBuilder(gate("g100", "<or>" + A + B + "</or>"));
    for (int level = 0; level < 100; level++) {
      String below = "<gate name='g" + (level + 1) + "'/>";
      tree.append(gate("g" + level, "<or>" + below + "<and>" + below + C + "</and></or>"));
    }
    assertClose(0.28, chance(tree.toString()), 1e-12);
  }

  @Test
  void aChanceTooSmallForAReliabilityKeepsItsDigits() throws IOException {
    assertClose(
        1.234e-21,
        chance(
            gate("top", "<and>" + A + "<event name='d'/></and>") + event("d", number(1.234e-20))),
        1e-12);
  }

  @Test
  void ratesBecomeLivesInHours() throws IOException {
    String tree = gate("top", "<or><event name='d'/><event name='e'/></or>")
        + "<define-parameter name='rate'><mul>" + number(2) + number(0.001)
        + "</mul></define-parameter>"
        + event("d", "<exponential><parameter name='rate'/><system-mission-time/></exponential>")
        + event(
            "e",
            "<Weibull>" + number(400) + number(2) + number(0) + "<mul>" + number(2)
                + "<system-mission-time/></mul></Weibull>");
    assertClose(-Math.expm1(-0.2 - 0.25), chance(tree), 1e-12);
  }

  @Test
  void aHouseEventSwitchesABranch() throws IOException {
    String tree = gate("top", "<or>" + A + "<and><house-event name='h'/>" + B + "</and></or>")
        + "<define-house-event name='h'><constant value='STATE'/></define-house-event>";
    assertClose(0.28, chance(tree.replace("STATE", "true")), 1e-12);
    assertClose(0.1, chance(tree.replace("STATE", "false")), 1e-12);
  }

  @Test
  void aPrivateNameHidesAPublicOneWithinItsComponent() throws IOException {
    String tree = gate("top", "<and>" + A + "<gate name='P.g'/></and>")
        + "<define-component name='P' role='private'>" + gate("g", A) + event("a", number(0.5))
        + "</define-component>";
    assertClose(0.05, chance(tree), 1e-12);
  }

  @Test
  void oneOfSeveralTopsMustBeChosen() throws IOException {
    String xml = model(gate("one", A) + gate("two", B));
    assertMentions(refusal(xml), "'one'", "'two'", "--top-gate");
    assertClose(
        0.2, Systems.values("", read(xml, "top-gate=two")).number("points.0.unreliability"), 1e-12);
  }

  @Test
  void faultsAreNamed() {
    assertMentions(refusal(model(gate("top", "<event name='lost'/>"))), "'lost'", "not defined");
    assertMentions(refusal(model(gate("top", "<gate name='top'/>"))), "'top'", "cycle");
    assertMentions(refusal(model(gate("top", A) + event("a", number(1)))), "'a'", "twice");
    assertMentions(
        refusal(model(gate("top", "<event name='d'/>") + event("d", number(2)))), "'d'", "0 to 1");
    assertMentions(refusal("<opsa-mef><a></opsa-mef>"), "line 1", "well-formed");
    assertMentions(refusal("<a>".repeat(1000)), "limit");
  }

  @Test
  void whatWouldChangeTheAnswerIsNeverPassedOver() {
    assertMentions(refusal(model(gate("top", A) + "<define-CCF-group/>")), "Common-cause");
  }

  @Test
  void noOtherFileIsOpened() throws IOException {
    Path gates = Files.writeString(folder.resolve("gates.xml"), gate("top", A));
    String entity = "<!DOCTYPE opsa-mef [<!ENTITY more SYSTEM '" + gates.toUri() + "'>]>";
    assertMentions(refusal(entity + model("&more;")), "more");
    assertMentions(refusal(model("<include file='gates.xml'/>")), "never opened");
    // This DTD would not parse if it were read.
    String doctype = "<!DOCTYPE opsa-mef SYSTEM '" + gates.toUri() + "'>";
    assertFalse(read(doctype + model(gate("top", A)), "").columns().isEmpty());
  }

  @Test
  void aMarkOrADeclarationGivesTheEncoding() throws IOException {
    String xml = model(gate("Kühler", A));
    Map<String, String> starts = Map.of(
        "UTF-8", "\uFEFF",
        "UTF-16", "",
        "UTF-16LE", "\uFEFF",
        "windows-1252", "<?xml version='1.0' encoding='windows-1252'?>");
    for (Map.Entry<String, String> start : starts.entrySet()) {
      Dataset blocks = read((start.getValue() + xml).getBytes(start.getKey()), "");
      assertEquals("Kühler", blocks.column("block").text(0), start.getKey());
    }
  }

  @Test
  void aWrongEncodingIsRefusedWithNothingElsePrinted() {
    byte[] xml = model(gate("Kühler", A)).getBytes(StandardCharsets.ISO_8859_1);
    PrintStream usual = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertMentions(
          assertThrows(InputException.class, () -> read(xml, "")).getMessage(), "Save it as UTF-8");
    } finally {
      System.setErr(usual);
    }
    assertEquals(0, printed.size());
  }
}
