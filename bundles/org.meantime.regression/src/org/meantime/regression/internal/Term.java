package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * One column of a design: a product of transformed stresses and of indicators of factors' levels.
 *
 * @param name such as "volts", "supplier:B" or "volts*supplier:B"
 * @param stresses the places of the stresses that it multiplies
 * @param codes for each of those, the level of a factor, or -1
 * @param held the value at which its coefficient is held, or NaN
 */
record Term(String name, int[] stresses, int[] codes, double held) {
  private static final int MOST = 250;

  /** The terms of each stress, and then of interactions such as "volts*celsius". */
  static List<Term> all(Stresses stresses, List<String> interactions) {
    List<Term> terms = new ArrayList<>();
    for (int stress = 0; stress < stresses.size(); stress++) {
      terms.addAll(of(stresses, stress));
    }
    Set<List<Integer>> seen = new HashSet<>();
    for (String interaction : interactions) {
      List<Integer> parts = Stream.of(interaction.split("\\*", -1))
          .map(column -> place(stresses, column.strip(), interaction))
          .toList();
      if (parts.size() < 2 || !seen.add(parts.stream().sorted().toList())) {
        throw new InputException(
            "--interaction must name each product once, as in volts*celsius, but has "
                + Formats.quote(interaction));
      }
      List<Term> products = of(stresses, parts.get(0));
      for (int part : parts.subList(1, parts.size())) {
        products = limited(products(products, of(stresses, part)));
      }
      terms.addAll(products);
    }
    return limited(terms);
  }

  /** The squares of the measured stresses, and their products with all the others. */
  static List<Term> curvature(Stresses stresses) {
    List<Term> terms = new ArrayList<>();
    stresses
        .measured()
        .forEach(one -> IntStream.range(0, stresses.size())
            .filter(other -> other >= one || stresses.isFactor(other))
            .forEach(other -> terms.addAll(products(of(stresses, one), of(stresses, other)))));
    return terms;
  }

  private static List<Term> of(Stresses stresses, int stress) {
    String column = stresses.get(stress).column();
    if (!stresses.isFactor(stress)) {
      return List.of(new Term(column, new int[] {stress}, new int[] {-1}, Double.NaN));
    }
    List<String> names = stresses.names().get(stress);
    if (names.size() == 1) {
      throw new InputException("The factor " + Formats.quote(column) + " has only the level "
          + Formats.quote(names.get(0))
          + ", so its effect cannot be found. Leave it out of --stress");
    }
    return IntStream.range(1, names.size())
        .mapToObj(code -> new Term(
            column + ":" + names.get(code), new int[] {stress}, new int[] {code}, Double.NaN))
        .toList();
  }

  private static List<Term> products(List<Term> some, List<Term> others) {
    return some.stream()
        .flatMap(one -> others.stream()
            .map(other -> new Term(
                one.name + "*" + other.name,
                joined(one.stresses, other.stresses),
                joined(one.codes, other.codes),
                Double.NaN)))
        .toList();
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }

  private static List<Term> limited(List<Term> terms) {
    if (terms.size() > MOST) {
      throw new InputException("The model would have more than " + MOST
          + " coefficients. Use fewer interactions, or factors with fewer levels");
    }
    return terms;
  }

  private static int place(Stresses stresses, String column, String interaction) {
    return IntStream.range(0, stresses.size())
        .filter(stress -> stresses.get(stress).column().equalsIgnoreCase(column))
        .findFirst()
        .orElseThrow(() -> new InputException(
            "--interaction multiplies columns of --stress, as in volts*celsius, but "
                + Formats.quote(interaction) + " has " + Formats.quote(column)));
  }

  Term holding(double value) {
    return new Term(name, stresses, codes, value);
  }

  boolean isHeld() {
    return !Double.isNaN(held);
  }

  /** Whether it is one measured stress by itself. */
  boolean isSlope() {
    return codes.length == 1 && codes[0] < 0;
  }

  double at(double[] setting) {
    double product = 1;
    for (int i = 0; i < stresses.length; i++) {
      double value = setting[stresses[i]];
      if (codes[i] < 0) {
        product *= value;
      } else if (value != codes[i]) {
        return 0;
      }
    }
    return product;
  }
}
