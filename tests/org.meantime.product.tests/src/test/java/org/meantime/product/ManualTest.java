package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Pattern CONSOLE = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

  /** The commands are too short to repay the optimising compiler. */
  private static final String QUICK = "export MEANTIME_JAVA_OPTIONS=-XX:TieredStopAtLevel=1; ";

  /**
   * With anything among the extensions, each bundle sees only what it imports, as in the workbench.
   * So the manual's commands also try the manifests.
   */
  private static final String BUNDLED = "export MEANTIME_HOME=\"$PWD/../bundled\"; ";

  @BeforeAll
  static void recordTheClassesOnce() {
    Installation.SHARED
        .run(BUNDLED + "mkdir -p ../bundled/extensions/none && ./meantime --version")
        .clean();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Installation.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Installation.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** Runs each "$ " line of a console block, and looks for the lines below it in its output. */
  @ParameterizedTest
  @MethodSource("pages")
  @Execution(ExecutionMode.CONCURRENT)
  void commandsRunAndPrintWhatIsShown(Path page) throws IOException {
    Path work = Installation.SHARED.work();
    Path folder = Files.createDirectories(work.resolveSibling("page " + page.getFileName()));
    for (String name : List.of("meantime", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), work.resolve(name));
    }
    for (MatchResult block : CONSOLE.matcher(Files.readString(page)).results().toList()) {
      for (String step : block.group(1).substring(2).split("\n\\$ ")) {
        List<String> lines = step.replace("\\\n", "").lines().toList();
        String out = Installation.SHARED
            .start(folder, BUNDLED + QUICK + lines.get(0))
            .join()
            .clean()
            .replaceAll("\\s+", " ");
        lines.stream()
            .skip(1)
            .filter(line -> !line.equals("..."))
            .forEach(line -> assertMentions(out, line.strip().replaceAll("\\s+", " ")));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertEquals(
        List.of(),
        Pattern.compile("]\\(([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .filter(link -> Files.notExists(page.resolveSibling(link)))
            .toList());
  }

  @Test
  void everyCommandIsShownInTheManual() throws IOException {
    StringBuilder shown = new StringBuilder();
    for (Path page : pages()) {
      CONSOLE
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> shown.append(block.group(1)));
    }
    List<String> commands = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ")
        .matcher(Installation.SHARED.run("./meantime --help").clean())
        .results()
        .map(match -> match.group(1))
        .toList();
    assertTrue(commands.size() > 10);
    assertEquals(
        List.of(),
        commands.stream()
            .filter(command -> !shown.toString().contains("$ ./meantime " + command + " "))
            .toList());
  }
}
