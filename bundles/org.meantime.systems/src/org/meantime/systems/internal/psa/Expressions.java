package org.meantime.systems.internal.psa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.meantime.data.Formats;
import org.meantime.systems.internal.psa.Definitions.Definition;

/** The expression of a basic or house event, as a fixed probability or a model of life. */
final class Expressions {
  /** The cells of an event, of which one is empty. */
  record Cells(String life, String unreliability) {}

  private static final int MOST_DEPTH = 400;

  private final Definitions definitions;
  private final Map<String, Double> parameters = new HashMap<>();
  private boolean tookMeans;

  Expressions(Definitions definitions) {
    this.definitions = definitions;
  }

  /** Whether a random deviate was replaced by its mean. */
  boolean tookMeans() {
    return tookMeans;
  }

  Cells of(Definition event) {
    Element element = event.element();
    if (element.children().isEmpty() && element.is("define-house-event")) {
      return new Cells("", "0");
    }
    if (element.children().isEmpty()) {
      throw element.fault("the basic event " + Formats.quote(event.name()) + " has no probability");
    }
    Element expression = element.only();
    List<Element> arguments = expression.children();
    double pace =
        arguments.isEmpty() ? 0 : pace(arguments.get(arguments.size() - 1), event.scope());
    boolean ages = pace > 0;
    if (ages && expression.is("exponential")) {
      double rate = pace * numbers(expression, 2, 1, event.scope(), 0)[0];
      return rate == 0
          ? new Cells("", "0")
          : new Cells("exponential:mean=" + Formats.exact(1 / rate) + ",unit=h", "");
    }
    if (ages && expression.is("Weibull")) {
      double[] values = numbers(expression, 4, 3, event.scope(), 0);
      String usual =
          "shape=" + Formats.exact(values[1]) + ",scale=" + Formats.exact(values[0] / pace);
      String life = values[2] == 0
          ? "weibull:" + usual
          : "weibull3:" + usual + ",location=" + Formats.exact(values[2] / pace);
      return new Cells(life + ",unit=h", "");
    }
    double chance = number(expression, event.scope(), 0);
    if (!(chance >= 0 && chance <= 1)) {
      throw element.fault("the probability of " + Formats.quote(event.name())
          + " must be from 0 to 1, but is " + Formats.number(chance));
    }
    return new Cells("", Formats.exact(chance));
  }

  /** The multiple of the mission's time that an expression is, or 0 if it is none. */
  private double pace(Element time, String scope) {
    if (time.is("system-mission-time")) {
      return 1;
    }
    List<Element> factors =
        time.children().stream().filter(each -> !each.is("system-mission-time")).toList();
    return time.is("mul") && factors.size() == time.children().size() - 1
        ? factors.stream().mapToDouble(each -> number(each, scope, 0)).reduce(1, (a, b) -> a * b)
        : 0;
  }

  private double number(Element element, String scope, int depth) {
    element.require(depth, MOST_DEPTH, "levels of expressions, perhaps in a cycle of parameters");
    int count = element.children().size();
    return switch (element.tag()) {
      case "float", "int", "bool", "constant" -> literal(element);
      case "parameter" -> parameter(definitions.find(element, scope), depth);
      case "neg" -> -number(element.only(), scope, depth + 1);
      case "exp" -> Math.exp(number(element.only(), scope, depth + 1));
      case "add" -> fold(element, scope, depth, Double::sum);
      case "sub" -> fold(element, scope, depth, (a, b) -> a - b);
      case "mul" -> fold(element, scope, depth, (a, b) -> a * b);
      case "div" -> fold(element, scope, depth, (a, b) -> a / b);
      case "pow" -> fold(element, scope, depth, Math::pow);
      case "exponential" -> {
        double[] values = numbers(element, 2, 2, scope, depth);
        yield -Math.expm1(-values[0] * values[1]);
      }
      case "uniform-deviate", "normal-deviate", "gamma-deviate", "beta-deviate" ->
        mean(element, numbers(element, 2, 2, scope, depth));
      case "lognormal-deviate" ->
        mean(element, numbers(element, count == 3 ? 3 : 2, 2, scope, depth));
      default ->
        throw element.fault("<" + element.tag() + "> is not read here. Give the event a "
            + "probability, or an <exponential> or <Weibull> of the <system-mission-time>");
    };
  }

  private double mean(Element deviate, double[] values) {
    tookMeans = true;
    return switch (deviate.tag()) {
      case "uniform-deviate" -> (values[0] + values[1]) / 2;
      case "gamma-deviate" -> values[0] * values[1];
      case "beta-deviate" -> values[0] / (values[0] + values[1]);
      // With three arguments the first is the mean, and with two they are mu and sigma.
      case "lognormal-deviate" ->
        deviate.children().size() == 3
            ? values[0]
            : Math.exp(values[0] + values[1] * values[1] / 2);
      default -> values[0];
    };
  }

  private double parameter(Definition parameter, int depth) {
    if (!parameters.containsKey(parameter.name())) {
      String unit = parameter.element().attributes().getOrDefault("unit", "");
      if (unit.startsWith("years") || unit.equals("fit")) {
        throw parameter
            .element()
            .fault("the parameter " + Formats.quote(parameter.name()) + " is in " + unit
                + ". Give times in hours, and rates per hour");
      }
      parameters.put(
          parameter.name(), number(parameter.element().only(), parameter.scope(), depth + 1));
    }
    return parameters.get(parameter.name());
  }

  private double fold(Element element, String scope, int depth, DoubleBinaryOperator operator) {
    int count = Math.max(1, element.children().size());
    double[] values = numbers(element, count, count, scope, depth);
    double result = values[0];
    for (int i = 1; i < count; i++) {
      result = operator.applyAsDouble(result, values[i]);
    }
    return result;
  }

  /** The first few values of an element that must have so many arguments. */
  private double[] numbers(Element element, int arguments, int wanted, String scope, int depth) {
    if (element.children().size() != arguments) {
      throw element.fault("<" + element.tag() + "> needs " + Formats.count(arguments, "argument"));
    }
    double[] values = new double[wanted];
    for (int i = 0; i < wanted; i++) {
      values[i] = number(element.children().get(i), scope, depth + 1);
    }
    return values;
  }

  static double literal(Element element) {
    String text = element.attribute("value");
    if (text.equals("true") || text.equals("false")) {
      return text.equals("true") ? 1 : 0;
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw element.fault(Formats.quote(text) + " is not a number");
    }
  }
}
