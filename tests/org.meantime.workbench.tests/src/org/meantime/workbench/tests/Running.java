package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;

/** The real application on a thread of its own, with a record of all that it logs or leaks. */
final class Running {
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final FutureTask<Object> run =
      new FutureTask<>(() -> new E4Application().start(context()));
  private final Thread thread = new Thread(run, "Workbench");

  Running() {
    Platform.addLogListener((status, plugin) -> {
      if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
        faults.add(status.getMessage() + trace(status.getException()));
      }
    });
    Resource.setNonDisposeHandler(leak -> faults.add("Leaked" + trace(leak)));
    // NatTable reports failures to paint on standard error alone.
    System.setErr(new PrintStream(System.err, true) {
      @Override
      public void println(String line) {
        if (line.contains("ERROR") || line.contains("Exception")) {
          faults.add(line);
        }
        super.println(line);
      }
    });
    thread.setDaemon(true);
    thread.start();
  }

  Display display() {
    return Display.findDisplay(thread);
  }

  /** Fails if anything was logged, or any resource leaked, since this was last called. */
  void assertClean() throws InterruptedException {
    System.gc();
    Thread.sleep(150);
    List<String> found = List.copyOf(faults);
    faults.clear();
    assertEquals(List.of(), found);
  }

  Object awaitExit() throws Exception {
    return run.get(30, TimeUnit.SECONDS);
  }

  private static String trace(Throwable error) {
    StringWriter text = new StringWriter();
    if (error != null) {
      error.printStackTrace(new PrintWriter(text));
    }
    return "\n" + text;
  }

  /** What the Eclipse runtime would give the application for our product. */
  private static IApplicationContext context() {
    Map<String, String> branding = Arrays.stream(Platform.getExtensionRegistry()
            .getExtension("org.meantime.workbench.product")
            .getConfigurationElements()[0]
            .getChildren("property"))
        .collect(Collectors.toMap(
            property -> property.getAttribute("name"), property -> property.getAttribute("value")));
    return (IApplicationContext) Proxy.newProxyInstance(
        Running.class.getClassLoader(),
        new Class<?>[] {IApplicationContext.class},
        (proxy, method, arguments) -> switch (method.getName()) {
          case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]);
          case "getBrandingProperty" -> branding.get(arguments[0]);
          case "getBrandingBundle" -> Platform.getBundle("org.meantime.workbench");
          case "hashCode" -> System.identityHashCode(proxy);
          case "equals" -> proxy == arguments[0];
          default -> null;
        });
  }
}
