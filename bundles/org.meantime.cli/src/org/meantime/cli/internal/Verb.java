package org.meantime.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.meantime.analysis.Option;
import org.meantime.data.InputException;

/**
 * One action of a command that has several.
 *
 * @param usage its arguments, of which those in brackets are optional and one with dots may repeat
 */
record Verb(
    String command,
    String name,
    String usage,
    String summary,
    List<Option> options,
    Terminal terminal,
    Consumer<Arguments> action)
    implements Command {
  /** Runs the verb that the first argument names, or lists them all. */
  static void dispatch(
      String command, List<? extends Command> verbs, List<String> arguments, Terminal terminal) {
    if (arguments.isEmpty()) {
      throw new InputException(command + " needs one of "
          + String.join(", ", verbs.stream().map(Command::name).toList()));
    }
    if (Arguments.asksForHelp(arguments.subList(0, 1))) {
      terminal.line("Usage: meantime " + command + " ACTION [ARGUMENTS]");
      terminal.list("Actions", verbs, Command::name, Command::summary);
    } else {
      Commands.find(verbs, arguments.get(0)).run(arguments.subList(1, arguments.size()));
    }
  }

  @Override
  public void run(List<String> words) {
    String line = "meantime " + command + " " + name + " " + usage;
    if (Arguments.asksForHelp(words)) {
      terminal.line("Usage: " + line + "\n");
      terminal.paragraph(summary);
      terminal.options(Map.of("Options", options));
      return;
    }
    Arguments arguments = new Arguments(command + " " + name, words, List.of(options));
    List<String> expected = usage.isEmpty() ? List.of() : List.of(usage.split(" "));
    int given = arguments.words().size();
    if (given < expected.stream().filter(word -> !word.startsWith("[")).count()
        || given > expected.size() && !usage.contains("...")) {
      throw new InputException("usage: " + line);
    }
    action.accept(arguments);
  }
}
