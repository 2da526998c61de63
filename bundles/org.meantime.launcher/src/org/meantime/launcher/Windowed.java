package org.meantime.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JOptionPane;

/**
 * Opens the workbench on Windows, where a program that is double-clicked has no script to find its
 * folders. The class path holds this jar and Equinox's launcher.
 */
public final class Windowed {
  private Windowed() {}

  public static void main(String[] projects)
      throws ReflectiveOperationException, URISyntaxException {
    Path jar = Path.of(
        Windowed.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path install = jar.getParent().getParent();
    Path user = Path.of(variable("USERPROFILE").orElse(System.getProperty("user.home")));
    Path home = variable("MEANTIME_HOME").map(Path::of).orElse(user.resolve(".meantime"));
    // Caches belong to one build in one place, and the name of this jar says both.
    Path cache = home.resolve("cache")
        .resolve("window-" + Integer.toHexString(jar.toString().hashCode()));
    try {
      Files.createDirectories(cache);
    } catch (IOException e) {
      refuse("Cannot write " + home + ". Set MEANTIME_HOME to a folder that you can write.");
    }
    System.setProperty("meantime.install", install.toString());
    System.setProperty("meantime.home", home.toString());
    System.setProperty("java.awt.headless", "true");
    // Unless it is given a provider, the logging of POI and PDFBox complains.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    String[] arguments = Stream.concat(
            Stream.of("-configuration", cache.toString(), "-data", "@noDefault", "-nosplash"),
            Stream.of(projects))
        .toArray(String[]::new);
    Class.forName("org.eclipse.equinox.launcher.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  /** There is no console to write to. */
  private static void refuse(String message) {
    JOptionPane.showMessageDialog(null, message, "Meantime", JOptionPane.ERROR_MESSAGE);
    System.exit(2);
  }
}
