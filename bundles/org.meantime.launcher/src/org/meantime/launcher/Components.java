package org.meantime.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/**
 * A list of our own components, from which a command registers their services. Declarative Services
 * would parse every description at every start, which takes a third of it.
 */
final class Components {
  /** A description with nothing but a class and its services. */
  private static final Pattern PLAIN = Pattern.compile(
      "(?:<\\?xml[^>]*>)?<scr:component xmlns:scr=\"[^\"]*\" name=\"([^\"]*)\"><service>((?:<provide interface=\"[^\"]*\"/>)+)</service>"
          + "<implementation class=\"\\1\"/></scr:component>");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private Components() {}

  /** Whether a bundle is ours, and has components. */
  static boolean areIn(Bundle bundle) {
    return bundle.getSymbolicName().startsWith("org.meantime.")
        && bundle.getHeaders("").get("Service-Component") != null;
  }

  /** Writes the list, unless some component needs more than it can say. */
  static void write(BundleContext context, Path list) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (!areIn(bundle)) {
        continue;
      }
      Enumeration<URL> descriptions = bundle.findEntries("OSGI-INF", "*.xml", false);
      if (descriptions == null) {
        return;
      }
      for (URL description : Collections.list(descriptions)) {
        Matcher plain = PLAIN.matcher(text(description));
        if (!plain.matches()) {
          return;
        }
        List<String> services = QUOTED
            .matcher(plain.group(2))
            .results()
            .map(found -> found.group(1))
            .toList();
        lines.add(bundle.getBundleId() + " " + plain.group(1) + " " + String.join(" ", services));
      }
    }
    Files.write(list, lines);
  }

  /** Starts the bundles of the list, and registers services that are made when first asked for. */
  static void register(BundleContext context, Path list) throws IOException, BundleException {
    for (String line : Files.readAllLines(list)) {
      String[] words = line.split(" ");
      Bundle bundle = context.getBundle(Long.parseLong(words[0]));
      if (bundle.getState() != Bundle.ACTIVE) {
        bundle.start(Bundle.START_TRANSIENT);
      }
      bundle
          .getBundleContext()
          .registerService(
              Arrays.copyOfRange(words, 2, words.length),
              new Delayed(bundle, words[1]),
              new Hashtable<>(Map.of("component.name", words[1])));
    }
  }

  private static String text(URL description) throws IOException {
    try (InputStream in = description.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .strip()
          .replaceAll(">\\s+<", "><");
    }
  }

  /** One instance for all who ask. */
  @NonNullByDefault({})
  private static final class Delayed implements ServiceFactory<Object> {
    private final Bundle bundle;
    private final String name;
    private final List<Object> made = new ArrayList<>(1);

    Delayed(Bundle bundle, String name) {
      this.bundle = bundle;
      this.name = name;
    }

    @Override
    public synchronized Object getService(Bundle user, ServiceRegistration<Object> registration) {
      if (made.isEmpty()) {
        try {
          made.add(bundle.loadClass(name).getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot create " + name, e);
        }
      }
      return made.get(0);
    }

    @Override
    public void ungetService(
        Bundle user, ServiceRegistration<Object> registration, Object service) {
      // Services hold nothing to release.
    }
  }
}
