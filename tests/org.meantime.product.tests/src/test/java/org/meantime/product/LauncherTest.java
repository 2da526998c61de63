package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LauncherTest {
  private final Installation product = Installation.SHARED;

  @AfterEach
  void theInstallationIsNeverWritten() {
    assertEquals(
        "",
        product.run("find '../Mean time' -newer meantime -type f -perm -u+w").clean());
  }

  @Test
  void severalCommandsStartAtOnceOnAnEmptyCache() {
    List<CompletableFuture<Installation.Outcome>> runs = IntStream.range(0, 4)
        .mapToObj(
            i -> product.start(
                product.work(),
                "MEANTIME_HOME=\"$PWD/fresh\" ./meantime fit examples/switches.csv --dist weibull --json"))
        .toList();
    assertEquals(1, runs.stream().map(run -> run.join().clean()).distinct().count());
  }

  @Test
  void theClassPathAndTheBundlesGiveTheSameFilesAndAnswers() {
    String commands = """
        ./meantime fit examples/bearings.csv --dist weibull --json
        for kind in xlsx docx pdf html; do ./meantime fit examples/bearings.csv --dist weibull --report both.$kind >/dev/null; head -c 4 both.$kind; done
        ./meantime fit examples/bearings.csv --dist weibull --plot both.png >/dev/null; cksum both.png
        ./meantime project new both.meantime; ./meantime project import both.meantime examples/bearings.csv
        ./meantime project export both.meantime bearings rows.xlsx; ./meantime nonparametric rows.xlsx; rm both.* rows.xlsx""";
    assertEquals(
        product
            .run("mkdir -p ../bundled/extensions/none; export MEANTIME_HOME=\"$PWD/../bundled\"; "
                + commands)
            .clean(),
        product.run(commands).clean());
  }

  @Test
  void namesWithAccentsWorkInTheCLocale() {
    assertMentions(
        product
            .run(
                "name=$(printf 'D\\303\\274se 1.csv'); cp examples/bearings.csv \"$name\"; ./meantime repair \"$name\" --trials 9 --json")
            .clean(),
        "Düse 1.csv");
  }

  @Test
  void whatIsMissingGetsOneLine() {
    Map.of(
            "JAVA_HOME=/nowhere ./meantime --version",
            "Install Java 17",
            "./meantime",
            "no display",
            "JAVA_HOME=/nowhere '" + Installation.ROOT + "/releng/mvn'",
            "Install JDK 17")
        .forEach((line, advice) -> {
          Installation.Outcome outcome = product.run(line);
          assertEquals(
              List.of(2, 1L),
              List.of(outcome.status(), outcome.err().lines().count()),
              outcome.err());
          assertMentions(outcome.err(), advice);
        });
  }

  @Test
  void theWorkbenchStartsAndHoldsItsProject() {
    product.run("./meantime project new held.meantime").clean();
    Installation.Outcome outcome = product.run("""
        DISPLAY=$TEST_DISPLAY NO_AT_BRIDGE=1 ./meantime held.meantime >workbench.log 2>&1 &
        for second in $(seq 90); do grep -qs held "$MEANTIME_HOME/workspace-1/open-projects.json" && break; sleep 1; done
        ./meantime project import held.meantime examples/bearings.csv
        kill -9 $!; wait $! 2>/dev/null
        ./meantime project import held.meantime examples/bearings.csv
        cat "$MEANTIME_HOME"/workspace-1/*/.metadata/.log 2>/dev/null""");
    assertMentions(outcome.err(), "open in another program");
    assertEquals(
        List.of("Added dataset 'bearings'."),
        outcome
            .out()
            .lines()
            .filter(line -> !line.matches("Read bearings.*|.*left out."))
            .toList());
  }

  @Test
  void aFullDiskLeavesTheOldFileWhole() {
    product
        .run(
            "./meantime project new full.meantime && cp full.meantime before && seq 200000 > long.csv")
        .clean();
    Installation.Outcome outcome =
        product.run("ulimit -f 100; ./meantime project import full.meantime long.csv");
    assertEquals(2, outcome.status());
    assertMentions(outcome.err(), "Cannot write");
    assertEquals(
        "", product.run("cmp before full.meantime && find . -name '*.partial'").clean());
  }

  @Test
  void filesPastTheLimitsAreRefusedUnderASmallHeap() throws IOException {
    product
        .run(
            "yes 1 | head -n 10000005 > rows.csv; (echo time; head -c 90000000 /dev/zero | tr '\\0' 1) > cell.csv; seq -s, 5000 > wide.csv")
        .clean();
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(product.work().resolve("packed.xlsx")))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabyte = 0; megabyte < 300; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    Map.of(
            "rows.csv",
            "10,000,000 rows",
            "cell.csv",
            "32,767 characters",
            "wide.csv",
            "1,000 columns",
            "packed.xlsx",
            "when unpacked")
        .forEach((file, limit) -> {
          Installation.Outcome outcome =
              product.run("MEANTIME_JAVA_OPTIONS=-Xmx64m ./meantime fit " + file);
          assertEquals(2, outcome.status());
          assertMentions(outcome.err(), file, limit);
        });
    product.run("rm rows.csv cell.csv").clean();
  }
}
