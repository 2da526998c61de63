package org.meantime.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.analysis.internal.Faults;
import org.meantime.analysis.internal.Version;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/** Finds the command, runs it, and turns what goes wrong into a message and an exit status. */
public final class Commands {
  private static final String UPKEEP = "Projects and extensions";
  private static final int DONE = 0;
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int NO_ESTIMATE = 3;

  private final Services services;
  private final Terminal terminal;
  private final List<Command> others;

  public Commands(Services services, Terminal terminal) {
    this(services, terminal, List.of());
  }

  Commands(Services services, Terminal terminal, List<Command> others) {
    this.services = services;
    this.terminal = terminal;
    this.others = others;
  }

  public int run(List<String> arguments) {
    try {
      dispatch(arguments);
      return terminal.flush() ? DONE : fail("cannot write to standard output", BAD_INPUT);
    } catch (InputException e) {
      return fail(Texts.cause(e), BAD_INPUT);
    } catch (NoEstimateException e) {
      return fail(e.reason(), NO_ESTIMATE);
    } catch (OutOfMemoryError e) {
      return fail(
          "there is not enough memory for this data. Give more with MEANTIME_JAVA_OPTIONS=-Xmx8g",
          BAD_INPUT);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      if (System.getenv("MEANTIME_DEBUG") != null) {
        e.printStackTrace();
      }
      return fail(
          "internal fault: " + Faults.describe(e)
              + "\nSet MEANTIME_DEBUG=1 for the details to report",
          OUR_FAULT);
    }
  }

  private void dispatch(List<String> arguments) {
    String name = arguments.isEmpty() ? "help" : arguments.get(0);
    if (name.equals("--version")) {
      terminal.line("Meantime " + Version.NUMBER);
      return;
    }
    List<Command> commands = new ArrayList<>(List.of(new ProjectCommand(services, terminal)));
    commands.addAll(others);
    // An extension's analysis must not take the name of a command that has no other way in.
    commands.addAll(
        0,
        services.all(Analysis.class).stream()
            .filter(
                analysis -> commands.stream().noneMatch(own -> own.name().equals(analysis.id())))
            .map(analysis -> new AnalysisCommand(analysis, services, terminal))
            .toList());
    if (!List.of("help", "--help", "-h").contains(name)) {
      find(commands, name).run(arguments.subList(1, arguments.size()));
    } else if (arguments.size() > 1) {
      find(commands, arguments.get(1))
          .run(Stream.concat(arguments.stream().skip(2), Stream.of("--help")).toList());
    } else {
      terminal.line("Usage: meantime [PROJECT.meantime]     opens the workbench");
      terminal.line("       meantime COMMAND [ARGUMENTS]    runs with no display");
      Stream.concat(Stream.of(Topic.values()).map(Topic::question), Stream.of(UPKEEP))
          .forEach(heading -> terminal.list(
              heading,
              commands.stream()
                  .filter(command -> heading(command).equals(heading))
                  .toList(),
              Command::name,
              Command::summary));
      terminal.line("\n'meantime COMMAND --help' lists a command's options.");
    }
  }

  private static String heading(Command command) {
    return command instanceof AnalysisCommand each ? each.analysis().topic().question() : UPKEEP;
  }

  static <T extends Command> T find(List<T> commands, String name) {
    return commands.stream()
        .filter(command -> command.name().equals(name))
        .findFirst()
        .orElseThrow(() ->
            new InputException(Formats.quote(name) + " is not a command. Choose from "
                + String.join(", ", commands.stream().map(Command::name).toList())));
  }

  private int fail(String message, int status) {
    terminal.error(message);
    return status;
  }
}
