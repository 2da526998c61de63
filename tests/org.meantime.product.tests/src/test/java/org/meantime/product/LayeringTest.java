package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the bundles to the table of docs/architecture.md, and the API to the list of
 * docs/extending.md.
 */
class LayeringTest {
  private static final Path BUNDLES = Installation.ROOT.resolve("bundles");
  private static final Pattern SCREEN = Pattern.compile("org\\.eclipse\\.(swt|jface|e4|nebula)");

  /** The bundles of each row of the table of layers, from the top. */
  private static List<List<String>> layers() throws IOException {
    String page = Files.readString(Installation.ROOT.resolve("docs/architecture.md"));
    return Pattern.compile("(?m)^\\| \\w+ \\| (`.*?`) \\|")
        .matcher(page)
        .results()
        .map(row -> List.of(row.group(1).replace("`", "").split(", ")))
        .toList();
  }

  private static String header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(BUNDLES.resolve("org.meantime." + bundle + "/META-INF/MANIFEST.MF"))) {
      return Objects.requireNonNullElse(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  private static List<String> bundles() throws IOException {
    return layers().stream().flatMap(List::stream).toList();
  }

  @Test
  void everyBundleWithCodeHasItsPlace() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      assertEquals(
          folders
              .filter(folder -> Files.exists(folder.resolve("src")))
              .map(folder -> folder.getFileName().toString().replace("org.meantime.", ""))
              .collect(Collectors.toSet()),
          Set.copyOf(bundles()));
    }
  }

  @Test
  void aBundleUsesOnlyThoseBeforeItAndOnlyTheLastRowTouchesTheScreen() throws IOException {
    List<String> order = bundles();
    List<String> screen = layers().get(layers().size() - 1);
    for (String bundle : order) {
      String uses = header(bundle, "Import-Package") + "," + header(bundle, "Require-Bundle")
          + header(bundle, "DynamicImport-Package");
      for (String later : order.subList(order.indexOf(bundle) + 1, order.size())) {
        assertFalse(
            Pattern.compile("org\\.meantime\\." + later + "\\b").matcher(uses).find(),
            bundle + " uses " + later);
      }
      assertEquals(screen.contains(bundle), SCREEN.matcher(uses).find(), bundle);
    }
  }

  @Test
  void onlyTheDocumentedPackagesAreApiAndTheyNameNothingInternal() throws IOException {
    Set<String> exported = new TreeSet<>();
    for (String bundle : bundles()) {
      for (String clause :
          header(bundle, "Export-Package").replaceAll("\"[^\"]*\"", "").split(",")) {
        assertTrue(
            clause.isEmpty()
                || clause.contains(clause.contains(".internal") ? ";x-friends" : ";version"),
            clause);
        if (clause.contains(";version")) {
          exported.add(clause.split(";")[0]);
        }
      }
    }
    String page = Files.readString(Installation.ROOT.resolve("docs/extending.md"));
    assertEquals(
        Pattern.compile("(?m)^\\| `(org\\.meantime\\.\\w+)`")
            .matcher(page)
            .results()
            .map(row -> row.group(1))
            .collect(Collectors.toCollection(TreeSet::new)),
        exported);
    String signatures = Installation.SHARED
        .run(
            "for package in " + String.join(" ", exported)
                + "; do for jar in '../Mean time'/plugins/${package}_*.jar; do"
                + " javap -protected -cp \"$jar\" $(jar tf \"$jar\" | grep '\\.class$' | grep -v '/internal/\\|package-info' | sed 's/.class$//'); done; done")
        .clean();
    assertMentions(signatures, "public interface org.meantime.analysis.Analysis");
    assertEquals(
        List.of(),
        signatures.lines().filter(line -> line.contains(".internal.")).toList());
  }

  @Test
  void theProductOpensNoConnection() throws IOException {
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      for (Path file : files
          .filter(path -> path.toString().matches(".*/org\\.meantime[^/]*/src/.*\\.java"))
          .toList()) {
        assertFalse(
            Pattern.compile(
                    "java\\.net\\.(http|Socket|\\w*Connection|InetAddress)|new URL\\(\"(?!(reference:)?file:)")
                .matcher(Files.readString(file))
                .find(),
            file.toString());
      }
    }
  }
}
