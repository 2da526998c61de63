package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Makes the jars of extensions, and sees who holds them. */
final class Jars {
  private Jars() {}

  /** Builds an extension of the tests folder against the product. */
  static Path build(String folder) throws IOException, InterruptedException {
    Path jar = User.HOME.resolve(folder + ".jar");
    Path script = User.ROOT.resolve("tests").resolve(folder).resolve("build");
    Path product = User.ROOT.resolve("releng/product/target/products/meantime/linux/gtk/x86_64");
    Process build = new ProcessBuilder(script.toString(), product.toString(), jar.toString())
        .redirectErrorStream(true)
        .start();
    String said = new String(build.getInputStream().readAllBytes());
    assertEquals(0, build.waitFor(), said);
    return jar;
  }

  /** A bundle that does nothing but need another. */
  static Path needing(String name, String needed) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Require-Bundle", needed);
    Path jar = User.HOME.resolve(name + ".jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  /** The files that this process has open, where the system tells. Deleted ones are included. */
  static List<String> open() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    if (!Files.isDirectory(descriptors)) {
      return List.of();
    }
    try (Stream<Path> links = Files.list(descriptors)) {
      return links.map(Jars::target).toList();
    }
  }

  private static String target(Path link) {
    try {
      return Files.readSymbolicLink(link).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
