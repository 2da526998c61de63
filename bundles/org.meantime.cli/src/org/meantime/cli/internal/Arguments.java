package org.meantime.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/** A command's arguments, parsed against groups of declared options. */
final class Arguments {
  private final Map<Option, String> given = new LinkedHashMap<>();
  private final List<String> words;

  /** Where two groups declare one name, the first has it. */
  Arguments(String command, List<String> arguments, Collection<List<Option>> groups) {
    Map<String, Option> declared = new LinkedHashMap<>();
    groups.forEach(group -> group.forEach(option -> declared.putIfAbsent(option.name(), option)));
    var flags = new org.apache.commons.cli.Options();
    declared
        .values()
        .forEach(
            option -> flags.addOption(null, option.name(), option.kind() != Option.Kind.FLAG, ""));
    try {
      CommandLine line = DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(flags, arguments.toArray(new String[0]));
      words = line.getArgList();
      for (var flag : line.getOptions()) {
        add(declared.get(flag.getLongOpt()), flag.hasArg() ? flag.getValue() : "true");
      }
    } catch (UnrecognizedOptionException e) {
      throw new InputException(
          command + " has no option " + Formats.quote(e.getOption()) + ". See 'meantime " + command
              + " --help'",
          e);
    } catch (MissingArgumentException e) {
      throw new InputException("--" + e.getOption().getLongOpt() + " needs a value", e);
    } catch (ParseException e) {
      throw new InputException(Texts.cause(e), e);
    }
  }

  static boolean asksForHelp(List<String> arguments) {
    return arguments.contains("--help") || arguments.contains("-h");
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(Formats.quote(text) + " is not a valid file name", e);
    }
  }

  /** The arguments that are not options. */
  List<String> words() {
    return words;
  }

  /** The texts that were given for the options of one group. */
  Map<String, String> texts(List<Option> group) {
    Map<String, String> texts = new LinkedHashMap<>();
    group.stream()
        .filter(given::containsKey)
        .forEach(option -> texts.put(option.name(), given.get(option)));
    return texts;
  }

  Options options(List<Option> group) {
    return new Options(group, texts(group));
  }

  private void add(Option option, String text) {
    if (text.isBlank()) {
      throw new InputException("--" + option.name() + " needs a value");
    }
    given.put(
        option,
        !given.containsKey(option)
            ? text
            : switch (option.kind()) {
              case PAIRS -> given.get(option) + ";" + text;
              case NUMBERS, CHOICES, TEXTS -> given.get(option) + "," + text;
              default -> throw new InputException("--" + option.name() + " is given twice");
            });
  }
}
