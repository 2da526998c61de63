package org.meantime.extensions.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The extensions of this installation and of this user. One that is broken stops nothing else. */
public final class Extensions {
  private static final String LOCATION = "extension:";
  private static final int REFRESH_SECONDS = 10;

  private final BundleContext context;
  private final Map<Path, Extension> known = new TreeMap<>();

  Extensions(BundleContext context) {
    this.context = context;
  }

  /** The instance of the running framework. */
  public static Extensions of(BundleContext context) {
    return context.getService(Objects.requireNonNull(
        context.getServiceReference(Extensions.class), "Extensions were not started"));
  }

  /** The folder for this user's settings and extensions. */
  public static Path home() {
    return Path.of(System.getProperty(
        "meantime.home", Path.of(System.getProperty("user.home"), ".meantime").toString()));
  }

  public synchronized List<Extension> list() {
    return List.copyOf(known.values());
  }

  /** Copies a jar into the user's folder, in place of any earlier version, and starts it. */
  public synchronized Extension install(Path source) {
    SafeFiles.requireReadable(source);
    Extension candidate = describe(source);
    if (!candidate.problem().isEmpty()) {
      throw new InputException("Cannot install " + source + ": " + candidate.problem());
    }
    Path target = userFolder().resolve(candidate.name() + ".jar");
    List<Extension> earlier =
        list().stream().filter(e -> e.name().equals(candidate.name())).toList();
    earlier.forEach(e -> unload(e.jar()));
    try {
      // It is tried where it lies, so that one which cannot run never replaces one that can.
      load(List.of(source.toAbsolutePath()));
      String problem = known.get(source.toAbsolutePath()).problem();
      unload(source.toAbsolutePath());
      if (!problem.isEmpty()) {
        throw new InputException("Cannot install " + source + ": " + problem);
      }
      Files.createDirectories(userFolder());
      SafeFiles.write(target, out -> Files.copy(source, out));
      earlier.stream().filter(e -> !e.jar().equals(target)).forEach(e -> delete(e.jar()));
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot write", target, e);
    } finally {
      loadNew();
    }
    return known.get(target);
  }

  /** Stops and deletes an extension, given its name or its file's. */
  public synchronized void remove(String name) {
    Extension found = list().stream()
        .filter(
            e -> e.name().equals(name) || String.valueOf(e.jar().getFileName()).equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("No extension " + Formats.quote(name) + " is installed"));
    unload(found.jar());
    try {
      delete(found.jar());
    } finally {
      loadNew();
    }
  }

  /**
   * Forgets the extensions of an earlier run, which may have changed, and starts those there are
   * now.
   */
  synchronized void start() {
    Arrays.stream(context.getBundles())
        .filter(Extensions::isExtension)
        .map(Extensions::jarOf)
        .forEach(this::unload);
    loadNew();
  }

  private void loadNew() {
    File shared = new File(System.getProperty("meantime.install", home().toString()), "extensions");
    load(Stream.of(userFolder().toFile(), shared)
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()))
        .flatMap(Arrays::stream)
        .map(file -> file.toPath().toAbsolutePath())
        .filter(jar -> SafeFiles.extension(jar).equals("jar") && !known.containsKey(jar))
        .distinct()
        .toList());
  }

  /** Installs all before starting any, since they may need each other. */
  private void load(List<Path> jars) {
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      known.put(jar, describe(jar));
      if (known.get(jar).problem().isEmpty()) {
        try (InputStream reference = new URL("reference:file:" + jar).openStream()) {
          installed.put(jar, context.installBundle(LOCATION + jar, reference));
        } catch (BundleException | IOException e) {
          fail(jar, e);
        }
      }
    }
    installed.forEach((jar, bundle) -> {
      try {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException | RuntimeException | LinkageError e) {
        fail(jar, e);
      }
    });
  }

  /** Those that use it go too. They are loaded again without it, and then say what they lack. */
  private void unload(Path jar) {
    known.remove(jar);
    Bundle bundle = context.getBundle(LOCATION + jar);
    if (bundle == null) {
      return;
    }
    FrameworkWiring wiring =
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    Collection<Bundle> affected = wiring.getDependencyClosure(List.of(bundle));
    List<Bundle> extensions = affected.stream().filter(Extensions::isExtension).toList();
    extensions.forEach(this::uninstall);
    // Refreshing a bundle of ours, to which a fragment is attached, would stop it while it is in
    // use.
    if (extensions.size() == affected.size()) {
      release(wiring, extensions);
    }
  }

  private void uninstall(Bundle bundle) {
    Path jar = jarOf(bundle);
    known.remove(jar);
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      throw new InputException("Cannot stop " + jar.getFileName() + ": " + Texts.cause(e), e);
    }
  }

  /** The framework keeps the jar of a bundle that another has used open until it is refreshed. */
  private static void release(FrameworkWiring wiring, List<Bundle> uninstalled) {
    if (Collections.disjoint(wiring.getRemovalPendingBundles(), uninstalled)) {
      return;
    }
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    wiring.refreshBundles(uninstalled, event -> refreshed.complete(true));
    refreshed.completeOnTimeout(false, REFRESH_SECONDS, TimeUnit.SECONDS).join();
  }

  private static boolean isExtension(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  private static Path jarOf(Bundle extension) {
    return Path.of(extension.getLocation().substring(LOCATION.length()));
  }

  private void fail(Path jar, Throwable error) {
    Extension extension = known.get(jar);
    Matcher missing = Pattern.compile("Unresolved requirement: (.*)").matcher(Texts.cause(error));
    String problem = missing.find()
        ? "it needs what this Meantime does not have: " + missing.group(1)
        : Texts.cause(error) + (error.getCause() == null ? "" : " " + error.getCause());
    known.put(
        jar, new Extension(jar, extension.name(), extension.version(), Texts.oneLine(problem)));
  }

  private static Extension describe(Path jar) {
    String file = String.valueOf(jar.getFileName());
    try (JarFile archive = new JarFile(jar.toFile())) {
      Attributes headers =
          Objects.requireNonNullElseGet(archive.getManifest(), Manifest::new).getMainAttributes();
      String name = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
          .split(";")[0]
          .strip();
      if (!name.matches("\\w[\\w.-]*")) {
        return new Extension(
            jar, file, "", "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      return new Extension(
          jar,
          name,
          Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0"),
          "");
    } catch (IOException e) {
      return new Extension(jar, file, "", "it is not a readable jar (" + Texts.cause(e) + ")");
    }
  }

  private static Path userFolder() {
    return home().resolve("extensions").toAbsolutePath();
  }

  private static void delete(Path jar) {
    try {
      Files.delete(jar);
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot remove", jar, e);
    }
  }
}
