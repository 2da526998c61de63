package org.meantime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.cli.internal.Commands;
import org.meantime.cli.internal.Terminal;
import org.meantime.testing.Engine;

/** Runs commands in the process, on the files of a test's folder. */
abstract class CommandLine {
  @TempDir
  Path folder;

  record Outcome(int status, String out, String err) {
    Values json() throws IOException {
      assertEquals(0, status, err);
      return Json.read(new ByteArrayInputStream(out.getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** Runs a line in which @name is an example and %name a file of the test. */
  Outcome run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = Arrays.stream(line.split(" "))
        .map(word -> word.startsWith("@")
            ? Engine.ROOT.resolve("examples/" + word.substring(1) + ".csv").toString()
            : word.startsWith("%") ? folder.resolve(word.substring(1)).toString() : word)
        .toList();
    int status = new Commands(
            Engine.SERVICES,
            new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false))
        .run(words);
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The JSON of a line that must succeed. */
  Values json(String line) throws IOException {
    return run(line + " --json").json();
  }

  /** The message of a line that must be refused as bad input. */
  String refusal(String line) {
    Outcome outcome = run(line);
    assertEquals(2, outcome.status(), outcome.out());
    return outcome.err();
  }

  /** Writes a file in which " / " stands for a line break. */
  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace(" / ", "\n"));
  }
}
