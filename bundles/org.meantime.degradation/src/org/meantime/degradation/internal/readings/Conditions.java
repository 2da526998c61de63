package org.meantime.degradation.internal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * The levels of stress in a test, and the conditions of use. Stress makes a unit's clock run faster
 * or slower: the log of life is linear in some effects, which are the coefficients of the relations
 * on a basis in which they are nearly independent and of like size. Without stresses there is one
 * level, which is that of use.
 */
public final class Conditions {
  /** The place of the conditions of use among the levels. */
  public static final int USE = -1;

  private static final int MOST_TERMS = 12;

  private final List<Stress> stresses;
  private final List<List<String>> levels;
  private final List<String> terms = new ArrayList<>();

  /** For each effect, its weight at the conditions of use and then at each level. */
  private final List<double[]> basis = new ArrayList<>();

  /** For each effect, what it adds to the coefficient of each term. */
  private final List<double[]> recipes = new ArrayList<>();

  private final double[] offsets;

  private Conditions(List<Stress> stresses, List<List<String>> levels) {
    this.stresses = stresses;
    this.levels = levels;
    offsets = new double[levels.size() + 1];
  }

  /** The conditions of some distinct levels, each a text for every stress. */
  static Conditions of(List<Stress> stresses, List<List<String>> levels) {
    Conditions conditions = new Conditions(stresses, levels);
    for (int i = 0; i < stresses.size(); i++) {
      conditions.addStress(i);
    }
    double first = conditions.offsets[1];
    Arrays.setAll(conditions.offsets, i -> conditions.offsets[i] - first);
    return conditions;
  }

  /** The same levels with no relation between them, against which a relation is tested. */
  public Conditions unrelated() {
    Conditions free = new Conditions(stresses, levels);
    for (int level = 1; level < size(); level++) {
      int own = level;
      free.addTerm("level " + level, place -> place == own ? 1 : 0);
    }
    return free;
  }

  public List<Stress> stresses() {
    return stresses;
  }

  /** The number of levels. */
  public int size() {
    return levels.size();
  }

  /** The names of the coefficients, of which there are as many as effects. */
  public List<String> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** The log of life at a level, less that in the middle of the test. */
  public double logLife(int level, double[] effects) {
    double sum = offsets[level + 1];
    for (int i = 0; i < effects.length; i++) {
      sum += effects[i] * basis.get(i)[level + 1];
    }
    return sum;
  }

  /** The effects that come closest to a log of life at each level, but for a constant. */
  public double[] effectsNearest(IntToDoubleFunction logLife) {
    double[] rest = new double[offsets.length];
    Arrays.setAll(rest, i -> i == 0 ? 0 : logLife.applyAsDouble(i - 1) - offsets[i]);
    return basis.stream().mapToDouble(column -> meanProduct(column, rest)).toArray();
  }

  /** How many times as long life is in use as at a level. */
  public double acceleration(int level, double[] effects) {
    return Math.exp(logLife(USE, effects) - logLife(level, effects));
  }

  /** The coefficient of a term in the log of life. */
  public double coefficient(int term, double[] effects) {
    return IntStream.range(0, effects.length)
        .mapToDouble(i -> effects[i] * recipes.get(i)[term])
        .sum();
  }

  /** The number that a stress other than a factor has at a level. */
  public double number(int stress, int level) {
    return level == USE
        ? stresses.get(stress).useLevel()
        : Double.parseDouble(levels.get(level).get(stress));
  }

  /** Such as "85 °C, volts 35". Empty without stresses. */
  public String describe(int level) {
    return IntStream.range(0, stresses.size())
        .mapToObj(i -> stresses.get(i).relation() == Relation.FACTOR
            ? stresses.get(i).column() + " " + word(i, level)
            : stresses.get(i).describe(number(i, level)))
        .collect(Collectors.joining(", "));
  }

  /** The stresses whose level in use lies outside those of the test. */
  public List<String> extrapolated() {
    return IntStream.range(0, stresses.size())
        .filter(i -> stresses.get(i).relation() != Relation.FACTOR)
        .filter(i -> {
          DoubleSummaryStatistics tested =
              IntStream.range(0, size()).mapToDouble(level -> number(i, level)).summaryStatistics();
          return number(i, USE) < tested.getMin() || number(i, USE) > tested.getMax();
        })
        .mapToObj(i -> stresses.get(i).describe(number(i, USE)))
        .toList();
  }

  private String word(int stress, int level) {
    Stress factor = stresses.get(stress);
    return level == USE
        ? factor
            .use()
            .orElseThrow(() -> new InputException(
                "Give the conditions of use, as in --use " + factor.column() + "=VALUE"))
        : levels.get(level).get(stress);
  }

  private void addStress(int index) {
    Stress stress = stresses.get(index);
    List<String> words =
        levels.stream().map(level -> level.get(index)).distinct().sorted().toList();
    if (words.size() < 2) {
      throw new NoEstimateException(Formats.quote(stress.column())
          + " has one level only, so the readings cannot show its effect. Leave out its --stress");
    }
    if (stress.relation() != Relation.FACTOR) {
      addTerm(stress.column(), level -> stress.transform(number(index, level)));
      Arrays.setAll(offsets, i -> offsets[i] + stress.offset(number(index, i - 1)));
      return;
    }
    if (!words.contains(word(index, USE))) {
      throw new InputException("--use " + stress.column() + " must be one of " + Names.of(words));
    }
    for (String word : words.subList(1, words.size())) {
      addTerm(stress.column() + "=" + word, level -> word(index, level).equals(word) ? 1 : 0);
    }
  }

  /** One step of Gram and Schmidt's, over the levels of the test. */
  private void addTerm(String name, IntToDoubleFunction weight) {
    if (terms.size() == MOST_TERMS) {
      throw new InputException("The stresses and the levels of factors need over " + MOST_TERMS
          + " coefficients, which is the most that degrade estimates");
    }
    double[] raw = IntStream.range(USE, size()).mapToDouble(weight).toArray();
    double mean = Arrays.stream(raw, 1, raw.length).average().orElseThrow();
    double[] column = Arrays.stream(raw).map(value -> value - mean).toArray();
    double before = meanProduct(column, column);
    double[] recipe = new double[MOST_TERMS];
    recipe[terms.size()] = 1;
    for (int i = 0; i < basis.size(); i++) {
      double[] other = basis.get(i);
      double[] otherRecipe = recipes.get(i);
      double shared = meanProduct(column, other);
      Arrays.setAll(column, j -> column[j] - shared * other[j]);
      Arrays.setAll(recipe, j -> recipe[j] - shared * otherRecipe[j]);
    }
    double left = meanProduct(column, column);
    if (!(left > 1e-10 * before)) {
      throw new NoEstimateException(
          Formats.quote(name)
              + " changes only together with the other stresses, so their effects cannot be told apart. Leave one out");
    }
    basis.add(Arrays.stream(column).map(value -> value / Math.sqrt(left)).toArray());
    recipes.add(Arrays.stream(recipe).map(value -> value / Math.sqrt(left)).toArray());
    terms.add(name);
  }

  private double meanProduct(double[] one, double[] other) {
    return IntStream.rangeClosed(1, size()).mapToDouble(i -> one[i] * other[i]).sum() / size();
  }
}
