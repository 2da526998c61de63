package org.meantime.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The jars that commands use, by the framework's own wiring. Without extensions, the start script
 * puts them on the class path, because Java archives the lambdas and the linking of no other
 * classes.
 */
final class EngineJars {
  private static final String OURS = "org.meantime.";

  private EngineJars() {}

  /** Writes their file names, ours first, since a class that is not archived is sought in turn. */
  static void write(BundleContext context, Path list) throws IOException {
    Set<Bundle> engine = new HashSet<>();
    for (Bundle bundle : context.getBundles()) {
      Set<Bundle> needed = new HashSet<>();
      if (bundle.getSymbolicName().startsWith(OURS)) {
        addWithProviders(bundle, needed);
      }
      if (needed.stream().noneMatch(each -> each.getSymbolicName().equals("org.eclipse.swt"))
          && (Components.areIn(bundle) || bundle.getSymbolicName().equals(OURS + "cli"))) {
        engine.addAll(needed);
      }
    }
    Files.write(
        list,
        engine.stream()
            .sorted(
                Comparator.comparing((Bundle each) -> !each.getSymbolicName().startsWith(OURS))
                    .thenComparing(Bundle::getBundleId))
            .map(each -> each.getLocation().replaceFirst("(?s).*[/\\\\]", ""))
            .toList());
  }

  private static void addWithProviders(Bundle bundle, Set<Bundle> found) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (bundle.getBundleId() == 0 || wiring == null || !found.add(bundle)) {
      return;
    }
    for (BundleWire wire : wiring.getRequiredWires(null)) {
      if (wire.getCapability().getNamespace().startsWith("osgi.wiring.")) {
        addWithProviders(wire.getProvider().getBundle(), found);
      }
    }
    for (BundleWire fragment : wiring.getProvidedWires("osgi.wiring.host")) {
      addWithProviders(fragment.getRequirer().getBundle(), found);
    }
  }
}
