package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.workbench.tests.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.OpenProject;

/** The editor of block diagrams. The expected reliabilities follow from the textbook formulas. */
class DiagramRunTest extends WorkbenchRun {
  private static final String PAIRS =
      "System=all(Parallel 1=any(Series 1=all(A B) Series 2=all(C D)))";

  private static Drafter drafter;

  private static void undo() {
    user.menu("Edit", "Undo");
  }

  private static Drafter imported(String name, String csv) throws IOException {
    user.choosing(Files.writeString(User.HOME.resolve(name + ".csv"), csv)).menu("File", "Import");
    user.set("name", name);
    user.click("Import");
    user.click("Analyse it");
    return Drafter.of(user, name);
  }

  @Test
  @Order(1)
  void aSystemIsBuiltByKeysAlone() {
    user.menu("Edit", "New Block Diagram");
    drafter = Drafter.of(user, "Block diagram");
    user.sees("'Block 1' has no life yet");

    drafter.enter(SWT.F2, "A");
    drafter.enter('p', "C");
    drafter.enter('s', "D");
    drafter.press(SWT.ARROW_UP);
    drafter.enter('s', "B");
    assertEquals(
        "System=all(Parallel 1=any(Series 2=all(A B) Series 1=all(C D)))", drafter.structure());
  }

  @Test
  @Order(2)
  void resultsFollowAnEdit() {
    drafter.select("A", "B", "C", "D");
    drafter.enter('l', "0.9");
    user.sees("0.9639");
    drafter.select("D");
    drafter.set("block-life", "0.5");
    user.sees("0.8955   was 0.9639");
  }

  @Test
  @Order(3)
  void oneUndoTakesBackAnEditWithItsResult() {
    undo();
    user.sees("0.9639   was 0.8955");
    assertEquals("0.9", drafter.cell("D", "life"));
    assertTrue(user.isEnabled("Edit", "Redo"));
  }

  @Test
  @Order(4)
  void twoBranchesAreBridged() {
    drafter.select("A", "C");
    drafter.enter('b', "E");
    drafter.enter('l', "0.9");
    // 2p^2 + 2p^3 - 5p^4 + 2p^5
    user.sees("0.9785");
    user.screenshot("diagram-bridge");
  }

  @Test
  @Order(5)
  void aHandleIsDraggedToRewireANetwork() {
    drafter.select("A");
    drafter.drag(drafter.at("A", 1.02, 0.5), drafter.at("D", 0.5, 0.5), 0);
    assertEquals(drafter.cell("A", "to"), drafter.cell("D", "from"));
    undo();
  }

  @Test
  @Order(6)
  void anUnreachableEndIsNamed() {
    drafter.select("B", "D");
    drafter.set("block-life", "0.8");
    for (String block : List.of("B", "D")) {
      drafter.select(block);
      drafter.set("block-to", "loose");
    }
    user.sees("is a network whose end is unreachable");
  }

  @Test
  @Order(7)
  void anImportedTableOpensAsADiagram() throws IOException {
    drafter = imported("Pairs", """
        block,parent,needs,life,cost
        System,,all,,
        Parallel 1,System,any,,
        Series 1,Parallel 1,all,,
        Series 2,Parallel 1,all,,
        A,Series 1,,0.9,120
        B,Series 1,,0.9,
        C,Series 2,,0.9,
        D,Series 2,,0.9,
        """);
    user.sees("0.9639");
    assertEquals(PAIRS, drafter.structure());
  }

  @Test
  @Order(8)
  void aBlockIsDraggedOutOfAGroupWhichThenDissolves() {
    drafter.drag(drafter.at("B", 0.5, 0.5), drafter.at("System", 1.02, 0.5), 0);
    assertEquals("System=all(Parallel 1=any(A Series 2=all(C D)) B)", drafter.structure());
    assertEquals("120", drafter.cell("A", "cost"));
    undo();
  }

  @Test
  @Order(9)
  void aDragWithBothModifiersSharesABlock() {
    drafter.drag(drafter.at("B", 0.5, 0.5), drafter.at("D", 0.95, 0.5), SWT.MOD1 | SWT.SHIFT);
    // B (A + CD - ACD)
    user.sees("0.8829");
    undo();
  }

  @Test
  @Order(10)
  void aBandSelectsBlocksToGroup() {
    drafter.drag(drafter.at("A", -0.07, -0.07), drafter.at("B", 1.07, 1.1), 0);
    drafter.press('t');
    assertMentions(drafter.structure(), "Series 1=all(Standby 1=standby(A B))");
    drafter.press('u');
    assertEquals(PAIRS, drafter.structure());
  }

  @Test
  @Order(11)
  void aHandleAddsABlockAndTheMenuDeletesIt() {
    drafter.select("D");
    drafter.click(drafter.at("D", 0.5, 1.07), 0);
    drafter.enter("Spare & <b>");
    assertMentions(drafter.structure(), "Parallel 2=any(D Spare & <b>)");
    user.contextMenu(drafter.canvas(), "Delete");
    assertEquals(PAIRS, drafter.structure());
  }

  @Test
  @Order(12)
  void blocksAreConnectedByKeys() {
    drafter.select("B");
    drafter.press('c', SWT.ARROW_LEFT, SWT.CR);
    assertMentions(drafter.structure(), "Series 1=all(B A)");
    undo();
  }

  @Test
  @Order(13)
  void aNameThatIsTakenIsRefused() {
    drafter.select("A");
    drafter.enter(SWT.F2, "B");
    user.sees("There is already a block 'B'");
    assertEquals(PAIRS, drafter.structure());
  }

  @Test
  @Order(14)
  void aPastedGroupIsAnIndependentCopy() {
    drafter.select("C");
    drafter.press(SWT.ESC, SWT.MOD1 | 'c', SWT.MOD1 | 'v');
    assertMentions(drafter.structure(), "Series 3=all(C 2 D 2)");
    // 1 - 0.19^3
    user.sees("0.9931");
  }

  @Test
  @Order(15)
  void anyRunOfKeysKeepsATreeAndCanBeUndone() {
    String before = drafter.structure();
    OpenProject project =
        user.ask(() -> user.app().workspace().current().orElseThrow().owner());
    int lines = user.project().history().size();
    int[] keys = {
      's',
      'p',
      'i',
      'd',
      'a',
      'o',
      'n',
      't',
      '2',
      'u',
      'g',
      'b',
      'c',
      ' ',
      SWT.DEL,
      SWT.CR,
      SWT.ESC,
      SWT.ARROW_LEFT,
      SWT.ARROW_DOWN,
      SWT.ARROW_RIGHT,
      SWT.SHIFT | SWT.ARROW_UP,
      SWT.SHIFT | 'p',
      SWT.SHIFT | SWT.ARROW_LEFT,
      SWT.MOD1 | SWT.ARROW_UP,
      SWT.MOD1 | 'x',
      SWT.MOD1 | SWT.SHIFT | 'v'
    };
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      drafter.press(keys[random.nextInt(keys.length)]);
      drafter.dismissPrompt();
      Dataset table = drafter.table();
      String reached = drafter.structure();
      assertEquals(1, table.groups("parent").get("").rows(), reached);
      table.groups("block").keySet().forEach(block -> assertMentions(reached, block));
    }
    user.act(() -> {
      while (project.project().history().size() > lines && project.states().canUndo()) {
        project.states().undo();
      }
      user.app().workspace().changed();
    });
    assertEquals(before, drafter.structure());
  }

  @Test
  @Order(16)
  void aDiagramStartsFromTheEquipmentWithItsFits() {
    user.act(() -> {
      OpenProject project = user.app().files().create("Fleet");
      Item truck = project.add("", "Truck", new Node.Equipment());
      Item engine = project.add(truck.id(), "Engine", new Node.Equipment());
      addFit(project.add(engine.id(), "Fuel pump", new Node.Equipment()), "Pump", 1000);
      addFit(project.add(engine.id(), "Starter", new Node.Equipment()), "Starter", 4000);
      project.add(truck.id(), "Radio", new Node.Equipment());
      project.add(truck.id(), "Brakes", new Node.Equipment());
      addFit(project.root(), "Electronics", 2000);
    });
    user.select("Truck");
    user.menu("Edit", "New Diagram from Equipment");
    user.sees("'Radio' and 'Brakes' have no life yet");
    drafter = Drafter.of(user, "Truck diagram");
    assertEquals("Truck=all(Engine=all(Fuel pump Starter) Radio Brakes)", drafter.structure());
    assertEquals("Pump fit", drafter.cell("Fuel pump", "life"));
  }

  /** An exponential fit whose estimate is exactly this mean. */
  private static void addFit(Item place, String name, double mean) {
    Dataset lives =
        Dataset.of(name, "h", List.of(NumberColumn.of("time", 9, i -> mean * (i + 1) / 5)));
    Item data = place
        .owner()
        .add(
            place.id(),
            name + " lives",
            Data.of(lives.withContents(Contents.LIVES), "Simulated", Map.of()));
    place
        .owner()
        .add(
            place.id(),
            name + " fit",
            new Setup("fit", Map.of("data", List.of(data.id())), Map.of("dist", "exponential")));
  }

  @Test
  @Order(17)
  void aFitIsDroppedOnABlock() {
    drafter.dropFromTree(
        "Electronics fit", drafter.at("Radio", 0.5, 0.5), "Gives 'Radio' the life");
    user.sees("'Brakes' has no life yet");
    assertEquals("Electronics fit", drafter.cell("Radio", "life"));
  }

  @Test
  @Order(18)
  void aFitIsPickedByKeys() {
    drafter.press('w', 'l');

    drafter.enter("start fit");
    drafter.set("mission-time", "100");
    // exp(-100 (1/1000 + 1/4000 + 1/2000 + 1/4000))
    user.sees("0.8187");
    drafter.select("Fuel pump");
    drafter.press(SWT.SHIFT | 'p');
    user.sees("was 0.8187");
    user.screenshotInBothThemes("diagram");
  }

  @Test
  @Order(19)
  void newRecordsMarkTheFiguresStaleUntilTheyAreRecomputed() {
    undo();
    user.idle();
    user.act(() -> user.app()
        .workspace()
        .current()
        .orElseThrow()
        .owner()
        .edit(project -> project.edit(
            project.named("Pump lives").id(),
            "Doubled",
            old -> old.withColumns(
                List.of(NumberColumn.of("time", 9, i -> 2 * old.column("time").number(i)))))));
    user.sees("out of date");
    user.click("Recompute");
    // exp(-0.15)
    user.sees("0.8607   was 0.8187");
  }

  @Test
  @Order(20)
  void thePictureIsExportedAsVectors() throws IOException {
    Path file = User.HOME.resolve("truck.svg");
    user.choosing(file);
    drafter.press('e');
    user.sees("Wrote truck.svg");
    assertMentions(Files.readString(file), ">Fuel pump</text>", "Criticality", "<polygon");
  }

  @Test
  @Order(21)
  void theTableIsWrittenAsTheCommandReadsIt() throws IOException {
    Path file = User.HOME.resolve("truck.csv");
    user.choosing(file).menu("File", "Export");
    user.sees("Wrote truck.csv");
    assertEquals(
        List.of(
            "block,parent,needs,from,to,life,repair",
            "Truck,,all,,,,",
            "Engine,Truck,all,,,,",
            "Fuel pump,Engine,,,,Pump fit,"),
        Files.readString(file).replace("\ufeff", "").lines().limit(4).toList());
  }

  @Test
  @Order(22)
  void equipmentThatIsDroppedBesideABlockIsAddedAsSeparateUnits() {
    drafter.dropFromTree("Engine", drafter.at("Radio", 0.5, 0.98), "in parallel with 'Radio'");
    assertMentions(
        drafter.structure(), "any(Radio Engine 2=all(Fuel pump (Engine 2) Starter (Engine 2)))");
    undo();
  }

  @Test
  @Order(23)
  void theTableAndTheAnalysisAreOneStepAway() {
    user.tab("Table");
    user.seesCell(user.grid("block"), 1, 2, "Engine");
    user.tab("Diagram");
    user.click("Full analysis");
    user.until("the analysis", () -> user.options().contains("crews"));
    user.idle();
    user.screenshot("diagram-analysis");
  }

  @Test
  @Order(24)
  void fiveHundredBlocksOpenFoldedAndABlockIsFoundInThem() throws IOException {
    StringBuilder csv = new StringBuilder("block,parent,needs,life\nShip,,all,\n");
    IntStream.range(0, 25)
        .forEach(i -> csv.append("Zone " + i + ",Ship," + (i % 5 == 4 ? "18" : "all") + ",\n"));
    IntStream.range(0, 500)
        .forEach(i -> csv.append("Unit " + i + ",Zone " + i / 20 + ",,exponential:mean="
            + (20_000 + i * 7919 % 499 * 400) + "\n"));
    drafter = imported("Ship", csv.toString());
    user.sees("MTTF");
    assertFalse(drafter.find("Unit 321").isPresent());

    drafter.enter(SWT.MOD1 | 'f', "unit 321");
    assertTrue(user.ask(() -> drafter.canvas().getClientArea())
        .contains(drafter.at("Unit 321", 0.5, 0.5)));
  }

  @Test
  @Order(25)
  void zoomingOutShowsAllFiveHundred() {
    drafter.press(SWT.SHIFT | 'f');
    user.screenshot("diagram-large");
    drafter.press('0');
    Point corner = drafter.at("Ship", 1, 1);
    assertTrue(user.ask(() -> drafter.canvas().getClientArea()).contains(corner));
    user.screenshot("diagram-whole");
  }

  @AfterAll
  static void end() throws Exception {
    quitWithoutSaving();
  }
}
