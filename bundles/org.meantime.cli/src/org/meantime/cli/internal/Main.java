package org.meantime.cli.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.meantime.analysis.internal.OsgiServices;
import org.meantime.extensions.internal.Extensions;
import org.osgi.framework.BundleContext;

/** The entry point that the launcher calls, inside the running framework. */
public final class Main implements ToIntFunction<String[]> {
  private final BundleContext context;

  public Main(BundleContext context) {
    this.context = context;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    PrintStream out = new PrintStream(
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
        false,
        StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Consumer<String> complaints = message -> err.println("meantime: extension " + message);
    Extensions extensions = Extensions.of(context);
    if (arguments.length == 0 || !arguments[0].equals("extensions")) {
      extensions.list().stream()
          .filter(e -> !e.problem().isEmpty())
          .forEach(e -> complaints.accept(e.name() + " is not running: " + e.problem()));
    }
    Terminal terminal = new Terminal(out, err, Boolean.getBoolean("meantime.terminal"));
    return new Commands(
            new OsgiServices(context, complaints),
            terminal,
            List.of(new ExtensionsCommand(extensions, terminal)))
        .run(List.of(arguments));
  }
}
