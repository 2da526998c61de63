package org.meantime.extensions.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Starts the extensions, before the workbench or a command looks for services. */
public final class Activator implements BundleActivator {
  @Override
  public void start(@Nullable BundleContext given) {
    BundleContext context = Objects.requireNonNull(given);
    Extensions extensions = new Extensions(context);
    extensions.start();
    context.registerService(Extensions.class, extensions, null);
  }

  @Override
  public void stop(@Nullable BundleContext context) {
    // The framework stops the extensions itself.
  }
}
