package org.meantime.analysis.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Options;
import org.meantime.analysis.Service;
import org.meantime.analysis.Services;
import org.meantime.data.internal.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services of the OSGi registry. Of two with one id, the one installed first is used. */
public final class OsgiServices implements Services {
  private final BundleContext context;
  private final Consumer<String> complaints;
  private final Set<ServiceReference<?>> tried = ConcurrentHashMap.newKeySet();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  /** A service that cannot be used is left out, and named once to the listener for complaints. */
  public OsgiServices(BundleContext context, Consumer<String> complaints) {
    this.context = context;
    this.complaints = complaints;
  }

  @Override
  public <T extends Service> List<T> all(Class<T> kind) {
    Map<String, T> byId = new HashMap<>();
    for (ServiceReference<T> reference : references(kind)) {
      Bundle bundle = reference.getBundle();
      String source = bundle.getSymbolicName() + ": "
          + Objects.requireNonNullElse(
              reference.getProperty("component.name"), "its " + kind.getSimpleName());
      try {
        @Nullable T service = context.getService(reference);
        if (service == null || service.label().isEmpty() || service.order() < 0) {
          complain(source + " could not be created, and is left out");
        } else if (byId.containsKey(service.id())) {
          complain(source + " is left out, because the name '" + service.id() + "' is taken");
        } else {
          if (!bundle.getSymbolicName().startsWith("org.meantime.") && tried.add(reference)) {
            tryOut(kind, service, reference);
          }
          byId.put(service.id(), service);
        }
      } catch (RuntimeException | LinkageError e) {
        complain(source + " is broken, and is left out: " + Texts.cause(e));
      }
    }
    return byId.values().stream()
        .sorted(Comparator.<T>comparingInt(Service::order).thenComparing(Service::id))
        .toList();
  }

  /**
   * Asks a stranger for all that it declares, since one that fails there would break every form and
   * command.
   */
  private <T extends Service> void tryOut(Class<T> kind, T service, ServiceReference<T> reference) {
    boolean sound = false;
    try {
      for (Method method : kind.getMethods()) {
        if (method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers())) {
          Objects.requireNonNull(method.invoke(service), method.getName() + "() gives null");
        }
      }
      if (service instanceof Analysis analysis && kind == Analysis.class) {
        new Options(Runner.options(analysis, this), Map.of());
      }
      sound = true;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(String.valueOf(e.getCause()), e);
    } finally {
      if (!sound) {
        tried.remove(reference);
      }
    }
  }

  private <T> List<ServiceReference<T>> references(Class<T> kind) {
    try {
      List<ServiceReference<T>> references =
          new ArrayList<>(context.getServiceReferences(kind, null));
      references.sort(
          Comparator.comparingLong(reference -> reference.getBundle().getBundleId()));
      return references;
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private void complain(String message) {
    if (reported.add(message)) {
      complaints.accept(message);
    }
  }
}
