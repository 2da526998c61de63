package org.meantime.launcher;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs a command in Equinox without the Eclipse runtime, whose registry, preferences and
 * application model would take longer to start than most commands take to run.
 *
 * <p>The bundles are installed and resolved once, into a cache. Runs only read it, and never stop
 * the framework, which would write to it. So any number can run at once.
 */
public final class Headless {
  private static final String PREPARE = "--prepare";
  private static final String REHEARSE = "--rehearse";
  private static final String COMPONENTS = "components";
  private static final Path INSTALL = Path.of(System.getProperty("meantime.install"));
  private static final Path CACHE = Path.of(System.getProperty("meantime.cache"));

  /** "plain" if the start script put the {@link EngineJars} on the class path, or "extended". */
  private static final String START = System.getProperty("meantime.start", "");

  private Headless() {}

  public static void main(String[] arguments) {
    int status = 1;
    try {
      status = run(arguments);
    } catch (Exception e) {
      System.err.println("meantime: cannot start: " + e + "\nIf this persists, delete " + CACHE);
    } finally {
      // The framework's threads would keep the process alive.
      System.exit(status);
    }
  }

  private static int run(String[] arguments) throws Exception {
    Path cache = CACHE.resolve("commands");
    if (!Files.exists(cache.resolve("ready"))) {
      prepare(cache);
    }
    if (Arrays.equals(arguments, new String[] {PREPARE})) {
      copyFramework();
      return 0;
    }
    Path components = cache.resolve(COMPONENTS);
    boolean plain = Files.exists(components) && !usesExtensions(arguments);
    boolean fromClassPath = plain && START.equals("plain");
    if (fromClassPath) {
      new Preloader().start();
    }
    BundleContext context = start(cache, fromClassPath).getBundleContext();
    if (plain) {
      Components.register(context, components);
    }
    Bundle cli = startEngine(context, !plain);
    @SuppressWarnings("unchecked")
    ToIntFunction<String[]> commands =
        (ToIntFunction<String[]>) cli.loadClass("org.meantime.cli.internal.Main")
            .getConstructor(BundleContext.class)
            .newInstance(cli.getBundleContext());
    if (Arrays.equals(arguments, new String[] {REHEARSE})) {
      Rehearsal.run(commands, cache);
      return 0;
    }
    return commands.applyAsInt(arguments);
  }

  /**
   * The JVM does not record the classes of a signed jar, so commands use a copy without the
   * signature.
   */
  private static void copyFramework() throws IOException {
    Path copy = CACHE.resolve(START).resolve("framework.jar");
    try (ZipFile signed =
            new ZipFile(System.getProperty("java.class.path").split(File.pathSeparator)[0]);
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(signed.entries())) {
        byte[] bytes = signed.getInputStream(entry).readAllBytes();
        if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
          Manifest manifest = new Manifest(new ByteArrayInputStream(bytes));
          manifest.getEntries().clear();
          out.putNextEntry(new ZipEntry(entry.getName()));
          manifest.write(out);
        } else if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA)")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(bytes);
        }
      }
    }
  }

  /** The engine's bundles may take their classes from the class path, and not each from its jar. */
  private static Framework start(Path cache, boolean fromClassPath) throws BundleException {
    Framework framework = new Equinox(Map.of(
        Constants.FRAMEWORK_STORAGE,
        cache.toString(),
        Constants.FRAMEWORK_BOOTDELEGATION,
        fromClassPath ? "org.meantime.*" : "jdk.incubator.vector",
        Constants.FRAMEWORK_BUNDLE_PARENT,
        fromClassPath
            ? Constants.FRAMEWORK_BUNDLE_PARENT_APP
            : Constants.FRAMEWORK_BUNDLE_PARENT_BOOT,
        "osgi.install.area",
        INSTALL.toUri().toString(),
        // Without this, the bundles of the workbench would start as well.
        "osgi.compatibility.eagerStart.LazyActivation",
        "false",
        "osgi.locking",
        "none",
        "eclipse.stateSaveDelayInterval",
        "-1",
        "eclipse.log.enabled",
        "false",
        "ds.loglevel",
        "off",
        "ds.log.extension",
        "false"));
    framework.start();
    return framework;
  }

  private static void prepare(Path cache)
      throws IOException, BundleException, InterruptedException {
    Files.createDirectories(cache);
    try (FileChannel lock = FileChannel.open(
        cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (Files.exists(cache.resolve("ready"))) {
        return;
      }
      Framework framework = start(cache, false);
      try (Stream<Path> jars = Files.list(INSTALL.resolve("plugins"))) {
        for (Path jar : jars.filter(
                path -> !path.getFileName().toString().startsWith("org.eclipse.osgi_"))
            .sorted()
            .toList()) {
          framework.getBundleContext().installBundle("reference:file:" + jar.toAbsolutePath());
        }
      }
      framework.adapt(FrameworkWiring.class).resolveBundles(null);
      Components.write(framework.getBundleContext(), cache.resolve(COMPONENTS));
      EngineJars.write(framework.getBundleContext(), cache.resolve("jars"));
      framework.stop();
      framework.waitForStop(0);
      Files.createFile(cache.resolve("ready"));
    }
  }

  /** An extension may use all of Declarative Services. */
  private static boolean usesExtensions(String[] arguments) {
    for (String folder :
        new String[] {System.getProperty("meantime.home", ""), INSTALL.toString()}) {
      String[] files = new File(folder, "extensions").list();
      if (folder.isEmpty() || files != null && files.length > 0) {
        return true;
      }
    }
    return START.equals("extended") || arguments.length > 0 && arguments[0].equals("extensions");
  }

  /**
   * Starts the extensions and the command line; and before them, if asked, Declarative Services and
   * our bundles that have components.
   */
  private static Bundle startEngine(BundleContext context, boolean declarative)
      throws BundleException {
    Map<String, Bundle> bundles = new TreeMap<>();
    for (Bundle bundle : context.getBundles()) {
      bundles.put(bundle.getSymbolicName(), bundle);
    }
    if (declarative) {
      bundles.get("org.apache.felix.scr").start(Bundle.START_TRANSIENT);
      for (Bundle bundle : bundles.values()) {
        if (Components.areIn(bundle)) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
    }
    bundles.get("org.meantime.extensions").start(Bundle.START_TRANSIENT);
    bundles.get("org.meantime.cli").start(Bundle.START_TRANSIENT);
    return bundles.get("org.meantime.cli");
  }
}
