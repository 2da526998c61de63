package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;

/**
 * Puts the flags that messages name into the words of the forms, for readers who never see a
 * command.
 */
public final class FormWords {
  private static final Pattern FLAG = Pattern.compile(
      "(?:\\b([a-z]+) )?(?<![\\w-])--([a-z][a-z0-9-]*)(?: ([a-z0-9][a-z0-9,-]*(?<!,)))?");

  private final List<Option> options;

  private final Services services;

  /** Knows the given options, and those of any analysis that a message names before the flag. */
  public FormWords(List<Option> options, Services services) {
    this.options = options;
    this.services = services;
  }

  /** Knows the options and inputs of the analysis with an id, if that is installed. */
  public static FormWords of(String id, Services services) {
    List<Option> options = new ArrayList<>();
    services.find(Analysis.class, id).ifPresent(analysis -> {
      options.addAll(Runner.options(analysis, services));
      analysis
          .inputs()
          .forEach(
              input -> options.add(Option.of(Option.Kind.TEXT, input.name(), input.label(), "")));
    });
    return new FormWords(options, services);
  }

  public String text(String message) {
    return !message.contains("--")
        ? message
        : FLAG.matcher(message).replaceAll(match -> Matcher.quoteReplacement(reword(match)));
  }

  /** The result with its findings, warnings, notes and reasons reworded. */
  public Result result(Result result) {
    return new Result(
        result.values(),
        result.findings().stream().map(this::text).toList(),
        result.warnings().stream().map(this::text).toList(),
        result.tables().stream().map(this::table).toList(),
        result.figures(),
        result.datasets(),
        result.cautions(),
        result.read().stream().map(this::text).toList(),
        result.models(),
        result.measures());
  }

  /** "Method: Maximum likelihood; Confidence: 0.9", without the options that play no part. */
  public String settings(Map<String, String> values) {
    return values.entrySet().stream()
        .flatMap(entry -> find(options, entry.getKey())
            .map(option -> setting(option, entry.getValue(), values))
            .orElseGet(() -> Optional.of(entry.getKey() + ": " + entry.getValue()))
            .stream())
        .collect(Collectors.joining("; "));
  }

  /** The flags that would give these values, without those that are the defaults. */
  public String flags(Map<String, String> values) {
    return values.entrySet().stream()
        .flatMap(entry -> {
          Optional<Option> option = find(options, entry.getKey());
          String value = entry.getValue();
          boolean flag =
              option.filter(known -> known.kind() == Option.Kind.FLAG).isPresent();
          if (flag
              ? !value.equals("true")
              : option.filter(known -> known.defaultText().equals(value)).isPresent()) {
            return Stream.<String>empty();
          }
          return Stream.of(flag ? "--" + entry.getKey() : flag(entry.getKey(), value));
        })
        .collect(Collectors.joining(" "));
  }

  /** An option with its value, quoted for a shell where that is needed. */
  public static String flag(String name, String value) {
    String quoted =
        value.matches("[\\p{L}\\w.,:=+-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    return "--" + name + (value.startsWith("-") ? "=" : " ") + quoted;
  }

  private static Optional<String> setting(Option option, String value, Map<String, String> values) {
    if (!option.appliesWith(name -> values.getOrDefault(name, ""))
        && value.equals(option.defaultText())) {
      return Optional.empty();
    }
    return Optional.of(option.label() + ": " + spoken(option, value));
  }

  /** An option's value as the form shows it. */
  public static String spoken(Option option, String value) {
    return option.kind() == Option.Kind.FLAG
        ? value.equals("true") ? "yes" : "no"
        : labels(option, value).orElse(value);
  }

  private Table table(Table table) {
    return new Table(
        table.title(),
        table.columns(),
        table.rows().stream()
            .<List<Object>>map(row -> row.stream()
                .map(cell -> cell instanceof String text ? text(text) : cell)
                .toList())
            .toList(),
        text(table.note()),
        table.detail());
  }

  private String reword(MatchResult match) {
    String before = match.group(1) == null ? "" : match.group(1);
    String after = match.group(3) == null ? "" : match.group(3);
    Optional<Analysis> other = services
        .find(Analysis.class, before)
        .filter(analysis -> find(analysis.options(services), match.group(2)).isPresent());
    Optional<Option> option =
        find(other.map(analysis -> analysis.options(services)).orElse(options), match.group(2));
    if (option.isEmpty()) {
      return match.group();
    }
    String lead = other
        .map(analysis -> "“" + analysis.label() + "” with ")
        .orElse(before.isEmpty() ? "" : before + " ");
    return lead + "“" + option.get().label()
        + labels(option.get(), after)
            .map(chosen -> ": " + chosen + "”")
            .orElse(after.isEmpty() ? "”" : "” " + after);
  }

  /** The labels of the choices that a value names, if it names nothing else. */
  private static Optional<String> labels(Option option, String value) {
    List<String> ids = List.of(value.split(","));
    List<String> labels = ids.stream()
        .flatMap(id -> option.choices().stream().filter(choice -> choice.id().equals(id.strip())))
        .map(Option.Choice::label)
        .toList();
    return labels.size() == ids.size() ? Optional.of(String.join(", ", labels)) : Optional.empty();
  }

  private static Optional<Option> find(List<Option> among, String name) {
    return among.stream().filter(option -> option.name().equals(name)).findFirst();
  }
}
