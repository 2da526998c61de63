package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the bundles to the tables of docs/architecture.md, and the API to the list of
 * docs/extending.md.
 */
class LayeringTest {
  private static final Path BUNDLES = Installation.ROOT.resolve("bundles");
  private static final Pattern SCREEN = Pattern.compile("org\\.eclipse\\.(swt|jface|e4|nebula)");
  private static final Pattern INTERNAL =
      Pattern.compile("org\\.meantime\\.([a-z.]+?)\\.internal\\b");

  /** The bundles of each row of the table of layers, from the top. */
  private static Map<String, List<String>> layers() throws IOException {
    String page = Files.readString(Installation.ROOT.resolve("docs/architecture.md"));
    Map<String, List<String>> layers = new LinkedHashMap<>();
    Pattern.compile("(?m)^\\| (\\w+) \\| (`.*?`) \\|")
        .matcher(page.substring(0, page.indexOf("## The API")))
        .results()
        .forEach(row ->
            layers.put(row.group(1), List.of(row.group(2).replace("`", "").split(", "))));
    return layers;
  }

  /** The other bundles whose internals a bundle names, in its sources or its manifest. */
  private static Set<String> internalsUsedBy(String bundle) throws IOException {
    StringBuilder text = new StringBuilder(header(bundle, "Import-Package"));
    try (Stream<Path> files = Files.walk(BUNDLES.resolve("org.meantime." + bundle + "/src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        text.append('\n').append(Files.readString(file));
      }
    }
    return INTERNAL
        .matcher(text)
        .results()
        .map(use -> use.group(1))
        .filter(owner -> !owner.equals(bundle))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(BUNDLES.resolve("org.meantime." + bundle + "/META-INF/MANIFEST.MF"))) {
      return Objects.requireNonNullElse(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  private static List<String> bundles() throws IOException {
    return layers().values().stream().flatMap(List::stream).toList();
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

  private static String uses(String bundle) throws IOException {
    return String.join(
        ",",
        header(bundle, "Import-Package"),
        header(bundle, "Require-Bundle"),
        header(bundle, "DynamicImport-Package"));
  }

  @Test
  void aBundleUsesOnlyThoseBeforeIt() throws IOException {
    List<String> order = bundles();
    for (String bundle : order) {
      for (String later : order.subList(order.indexOf(bundle) + 1, order.size())) {
        assertFalse(
            Pattern.compile("org\\.meantime\\." + later + "\\b")
                .matcher(uses(bundle))
                .find(),
            bundle + " uses " + later);
      }
    }
  }

  @Test
  void onlyTheLastLayerTouchesTheScreen() throws IOException {
    List<String> screen = layers().get("Screen");
    for (String bundle : bundles()) {
      assertEquals(screen.contains(bundle), SCREEN.matcher(uses(bundle)).find(), bundle);
    }
  }

  @Test
  void ourAnalysesUseThePublicApiAlone() throws IOException {
    for (String bundle : layers().get("Analyses")) {
      assertEquals(Set.of(), internalsUsedBy(bundle), bundle);
    }
  }

  @Test
  void theShellUsesNoInternalsOfTheStatistics() throws IOException {
    Map<String, List<String>> layers = layers();
    for (String layer : List.of("Shell", "Screen")) {
      for (String bundle : layers.get(layer)) {
        Set<String> used = internalsUsedBy(bundle);
        Stream.of("Contract", "Shell", "Screen").map(layers::get).forEach(used::removeAll);
        assertEquals(Set.of(), used, bundle);
      }
    }
  }

  @Test
  void noBundleListsAFriendThatDoesNotUseItsInternals() throws IOException {
    Map<String, Set<String>> users = new HashMap<>();
    for (String bundle : bundles()) {
      internalsUsedBy(bundle)
          .forEach(owner -> users.computeIfAbsent(owner, key -> new TreeSet<>()).add(bundle));
    }
    for (String bundle : bundles()) {
      Set<String> friends = Pattern.compile("x-friends:=\"([^\"]*)\"")
          .matcher(header(bundle, "Export-Package"))
          .results()
          .flatMap(list -> Stream.of(list.group(1).split(",")))
          .map(friend -> friend.strip().replace("org.meantime.", ""))
          .collect(Collectors.toCollection(TreeSet::new));
      friends.removeAll(users.getOrDefault(bundle, Set.of()));
      assertEquals(Set.of(), friends, bundle);
    }
  }

  /** The packages that are exported to all. Any other export must list its friends. */
  private static Set<String> api() throws IOException {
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
    return exported;
  }

  @Test
  void onlyTheDocumentedPackagesAreApi() throws IOException {
    String page = Files.readString(Installation.ROOT.resolve("docs/extending.md"));
    assertEquals(
        Pattern.compile("(?m)^\\| `(org\\.meantime\\.\\w+)`")
            .matcher(page)
            .results()
            .map(row -> row.group(1))
            .collect(Collectors.toCollection(TreeSet::new)),
        api());
  }

  @Test
  void theApiNamesNothingInternal() throws IOException {
    String signatures = Installation.SHARED
        .run(
            "for package in " + String.join(" ", api())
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
