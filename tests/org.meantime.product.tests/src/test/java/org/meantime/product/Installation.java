package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;

/**
 * The built product, copied read-only to a path with spaces, with a working folder and a home of
 * its own.
 */
final class Installation {
  static final Path ROOT = Path.of(System.getProperty("meantime.root"));
  static final Installation SHARED =
      new Installation(ROOT.resolve("tests/org.meantime.product.tests/target/moved here"));

  record Outcome(int status, String out, String err) {
    /** Standard output, after requiring success and a silent standard error. */
    String clean() {
      assertEquals(List.of(0, ""), List.of(status, err), out);
      return out;
    }

    Values json() throws IOException {
      return Json.read(new ByteArrayInputStream(clean().getBytes(StandardCharsets.UTF_8)));
    }
  }

  private final Path base;

  private Installation(Path base) {
    this.base = base;
    Path built = ROOT.resolve("releng/product/target/products/meantime/linux/gtk/x86_64");
    start(
            ROOT,
            "mkdir -p '%2$s/work' && cp -R '%1$s' '%2$s/Mean time' && cp -R examples '%2$s/work' && find '%2$s/Mean time' -type f -exec chmod a-w {} + && ln -s '%2$s/Mean time/meantime' '%2$s/work/meantime'"
                .formatted(built, base))
        .join()
        .clean();
  }

  Path folder() {
    return base.resolve("Mean time");
  }

  Path work() {
    return base.resolve("work");
  }

  /**
   * Runs a shell line in the working folder, where ./meantime is the installed launcher. There is
   * no display.
   */
  Outcome run(String line) {
    return start(work(), line).join();
  }

  CompletableFuture<Outcome> start(Path directory, String line) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            Path out = Files.createTempFile("meantime", ".out");
            Path err = Files.createTempFile("meantime", ".err");
            ProcessBuilder builder = new ProcessBuilder("sh", "-c", line)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
            builder
                .environment()
                .keySet()
                .removeAll(List.of("WAYLAND_DISPLAY", "LANG", "LC_ALL", "JAVA_TOOL_OPTIONS"));
            builder
                .environment()
                .put(
                    "TEST_DISPLAY",
                    Objects.requireNonNullElse(builder.environment().remove("DISPLAY"), ""));
            builder.environment().put("MEANTIME_HOME", base.resolve("my home").toString());
            Outcome outcome = new Outcome(
                builder.start().waitFor(), Files.readString(out), Files.readString(err));
            Files.delete(out);
            Files.delete(err);
            return outcome;
          } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
