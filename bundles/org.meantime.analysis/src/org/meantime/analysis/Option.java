package org.meantime.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;

/** The declaration of an option, from which its flag, its form field and its help are made. */
public final class Option {
  /** What an option's text must be. */
  public enum Kind {
    FLAG,
    INTEGER,
    NUMBER,
    /** Numbers separated by commas. */
    NUMBERS,
    CHOICE,
    /** Choices separated by commas. */
    CHOICES,
    /** NAME=VALUE pairs. The flag may be repeated; stored pairs are separated by semicolons. */
    PAIRS,
    /** The name of a column of the data. */
    COLUMN,
    TEXT,
    /** Texts separated by commas. The flag may be repeated. */
    TEXTS
  }

  /** One of the values that a choice offers. */
  public record Choice(String id, String label) {}

  private final Kind kind;
  private final String name;
  private final String label;
  private final String help;
  private String defaultText = "";
  private List<Choice> choices = List.of();
  private double low = -Double.MAX_VALUE;
  private double high = Double.MAX_VALUE;
  private String range = "";
  private boolean time;
  private boolean advanced;
  private String group = "";
  private String hint = "";
  private String decider = "";
  private Set<String> deciding = Set.of();

  private Option(Kind kind, String name, String label, String help) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.help = help;
  }

  /** An option without a default. Its name is its flag without the dashes. */
  public static Option of(Kind kind, String name, String label, String help) {
    return new Option(kind, name, label, help);
  }

  /** The two-sided confidence level, as every analysis with bounds declares it. */
  public static Option confidence() {
    return of(
            Kind.NUMBER, "confidence", "Confidence", "The confidence level of bounds, such as 0.9.")
        .asProbability()
        .withDefault("0.9");
  }

  /** Gives it a default, written as it would be typed. */
  public Option withDefault(String text) {
    return change(copy -> copy.defaultText = text);
  }

  /** Gives the words that the form shows while it has no value, such as "The best". */
  public Option withHint(String words) {
    return change(copy -> copy.hint = words);
  }

  /**
   * Says that it plays a part only while another option has one of some values. Otherwise the form
   * hides it, unless it is set.
   */
  public Option onlyWith(String option, String... values) {
    return change(copy -> {
      copy.decider = option;
      copy.deciding = Set.of(values);
    });
  }

  /** Offers these choices, in this order. */
  public Option withChoices(List<Choice> offered) {
    return change(copy -> copy.choices = List.copyOf(offered));
  }

  /** Offers choices given as id, label, id, label and so on. */
  public Option withChoices(String... idsAndLabels) {
    return withChoices(IntStream.range(0, idsAndLabels.length / 2)
        .mapToObj(i -> new Choice(idsAndLabels[2 * i], idsAndLabels[2 * i + 1]))
        .toList());
  }

  /** Offers a choice for each service, by its id and label. */
  public Option withServices(List<? extends Service> services) {
    return withChoices(services.stream().map(s -> new Choice(s.id(), s.label())).toList());
  }

  /** Accepts numbers from one limit to another, both included. */
  public Option within(double from, double to) {
    return limited(from, to, "from " + Formats.exact(from) + " to " + Formats.exact(to));
  }

  /** Accepts numbers strictly between two limits. */
  public Option between(double from, double to) {
    return limited(
        Math.nextUp(from),
        Math.nextDown(to),
        "above " + Formats.exact(from) + " and below " + Formats.exact(to));
  }

  /** Accepts finite numbers above 0. */
  public Option positive() {
    return limited(Double.MIN_VALUE, Double.MAX_VALUE, "above 0");
  }

  /** Accepts finite numbers from 0 on. */
  public Option notNegative() {
    return limited(0, Double.MAX_VALUE, "0 or more");
  }

  /** Accepts "inf" and "-inf" too. */
  public Option allowingInfinity() {
    return limited(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
  }

  /** Accepts numbers strictly between 0 and 1. */
  public Option asProbability() {
    return between(0, 1);
  }

  /** Marks the value as being in the data's unit, which the form then shows. */
  public Option asTime() {
    return change(copy -> copy.time = true);
  }

  /** Moves the option to the folded part of the form. */
  public Option asAdvanced() {
    return change(copy -> copy.advanced = true);
  }

  /** Puts the option under a heading of the form. */
  public Option inGroup(String heading) {
    return change(copy -> copy.group = heading);
  }

  /** The heading that it stands under, or empty. */
  public String group() {
    return group;
  }

  /** The words for its having no value, or empty. */
  public String hint() {
    return hint;
  }

  /** Whether it plays a part, given the value in force of each option by name. */
  public boolean appliesWith(UnaryOperator<String> values) {
    return decider.isEmpty() || deciding.contains(values.apply(decider));
  }

  public Kind kind() {
    return kind;
  }

  /** Its flag without the dashes, and its key in project files. */
  public String name() {
    return name;
  }

  /** Its name in the form. */
  public String label() {
    return label;
  }

  /** A sentence or two, for the form and for {@code --help}. */
  public String help() {
    return help;
  }

  /** The default as it would be typed. Empty where there is none. */
  public String defaultText() {
    return defaultText;
  }

  /** What it offers. Empty unless it is a choice. */
  public List<Choice> choices() {
    return choices;
  }

  public boolean isTime() {
    return time;
  }

  public boolean isAdvanced() {
    return advanced;
  }

  /** Throws an {@link InputException} that names the option if the text is not a valid value. */
  public void check(String text) {
    if (text.isBlank()) {
      return;
    }
    switch (kind) {
      case FLAG -> require(text.equals("true") || text.equals("false"), "true or false", text);
      case INTEGER, NUMBER -> checkNumber(text);
      case NUMBERS -> Options.split(text, ",").forEach(this::checkNumber);
      case CHOICE -> checkChoice(text);
      case CHOICES -> Options.split(text, ",").forEach(this::checkChoice);
      case PAIRS ->
        Options.split(text, ";")
            .forEach(pair -> require(pair.indexOf('=') > 0, "NAME=VALUE", pair));
      default -> {}
    }
  }

  private void checkNumber(String text) {
    double value = Numbers.parse(text);
    boolean whole = kind == Kind.INTEGER;
    require(
        value >= low && value <= high && (!whole || value == Math.rint(value)),
        ((whole ? "a whole number " : "a number ") + range).strip(),
        text);
  }

  private void checkChoice(String text) {
    List<String> ids = choices.stream().map(Choice::id).toList();
    require(ids.contains(text), "one of " + String.join(", ", ids), text);
  }

  private void require(boolean valid, String wanted, String text) {
    if (!valid) {
      throw new InputException(
          "--" + name + " must be " + wanted + ", but is " + Formats.quote(text));
    }
  }

  private Option limited(double from, double to, String words) {
    return change(copy -> {
      copy.low = from;
      copy.high = to;
      copy.range = words;
    });
  }

  private Option change(Consumer<Option> edit) {
    Option copy = new Option(kind, name, label, help);
    copy.defaultText = defaultText;
    copy.choices = choices;
    copy.low = low;
    copy.high = high;
    copy.range = range;
    copy.time = time;
    copy.advanced = advanced;
    copy.group = group;
    copy.hint = hint;
    copy.decider = decider;
    copy.deciding = deciding;
    edit.accept(copy);
    return copy;
  }
}
