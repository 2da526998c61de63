package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.Shape;

/** The units of a dataset that are in service, row by row. */
final class Fleet {
  /** Ages below this part of the greatest are not told apart on a log scale. */
  private static final double YOUNG = 1e-3;

  /**
   * When failures stop counting.
   *
   * @param retire an age
   * @param warranty a time in service, which is the age over the usage
   */
  record Limits(double retire, double warranty) {
    static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    double ageFor(double usage) {
      return usage > 0 ? Math.min(retire, warranty * usage) : retire;
    }
  }

  private final Dataset dataset;
  private final Limits limits;
  private final int[] rows;
  private final double[] ages;
  private final double[] usages;
  private final double[] counts;
  private int size;
  private double units;
  private double retired;

  /**
   * Reads the rows, which must have been checked.
   *
   * @param all whether every row is a unit in service, and not only the suspensions
   */
  Fleet(Dataset dataset, boolean all, Usage usage, Limits limits) {
    this.dataset = dataset;
    this.limits = limits;
    Rows read = Rows.of(dataset);
    rows = (all ? IntStream.range(0, dataset.rows()) : read.suspensions()).toArray();
    ages = new double[rows.length];
    usages = new double[rows.length];
    counts = new double[rows.length];
    IntToDoubleFunction ageOf =
        read.numbers(dataset.shape() == Shape.INTERVALS ? Dataset.LOWER : Dataset.TIME, 0);
    IntToDoubleFunction usageOf = usages(usage);
    for (int row : rows) {
      double count = read.count(row);
      if (count > 0) {
        add(row, ageOf.applyAsDouble(row), usageOf.applyAsDouble(row), count);
      }
    }
  }

  /** The fleet of an analysis's data. A bare list of ages is one only if a life comes with it. */
  static Fleet of(
      Request request, Dataset dataset, Usage usage, Limits limits, Result.Builder result) {
    Rows.of(dataset).check();
    boolean all = isListOfAges(request, dataset);
    if (all) {
      result.warning(
          dataset.name()
              + " has no column of states, so each of its rows is taken as the age of a unit in service.");
    }
    return new Fleet(dataset, all, usage, limits);
  }

  static boolean isListOfAges(Request request, Dataset dataset) {
    return Life.isGiven(request) && dataset.shape() == Shape.TIMES && !dataset.has(Dataset.STATE);
  }

  private void add(int row, double age, double usage, double count) {
    if (age < 0) {
      throw new InputException(dataset.place(row) + ": the age is negative");
    }
    if (age >= limits.ageFor(usage)) {
      retired += count;
      return;
    }
    rows[size] = row;
    ages[size] = age;
    usages[size] = usage;
    counts[size++] = count;
    units += count;
  }

  private IntToDoubleFunction usages(Usage usage) {
    double common = usage.common();
    if (usage.column().isEmpty()) {
      return row -> common;
    }
    Column column = dataset.column(usage.column());
    return row -> {
      double own = column.number(row);
      if (own >= 0 && Double.isFinite(own)) {
        return own;
      }
      boolean blank = column.text(row).isEmpty();
      if (blank && !Double.isNaN(common)) {
        return common;
      }
      throw new InputException(dataset.place(row) + ": " + Formats.quote(column.name())
          + (blank
              ? " is blank. Fill it in, or give --usage for such units"
              : " must be a number, 0 or more, but is " + Formats.quote(column.text(row))));
    };
  }

  Dataset dataset() {
    return dataset;
  }

  /** The number of its rows. */
  int size() {
    return size;
  }

  /** The index in the dataset of one of its rows. */
  int row(int index) {
    return rows[index];
  }

  double units() {
    return units;
  }

  /** The running units that are already past a limit, and so not among {@link #units}. */
  double retired() {
    return retired;
  }

  double oldest() {
    return Arrays.stream(ages, 0, size).max().orElse(0);
  }

  double meanUsage() {
    return IntStream.range(0, size).mapToDouble(i -> counts[i] * usages[i]).sum() / units;
  }

  Cohort cohort(int index) {
    return cohort(counts[index], ages[index], usages[index]);
  }

  private Cohort cohort(double count, double age, double usage) {
    return new Cohort(count, age, usage, 0, limits.ageFor(usage));
  }

  /**
   * The units in so many cohorts at most, or four times that where usage varies. If there are more
   * rows, those of nearly the same age and usage are merged at their means.
   */
  List<Cohort> cohorts(int most) {
    if (size <= most) {
      return IntStream.range(0, size)
          .mapToObj(this::cohort)
          .sorted(Comparator.comparingDouble(Cohort::age).thenComparingDouble(Cohort::usage))
          .toList();
    }
    boolean alike = Arrays.stream(usages, 0, size).allMatch(usage -> usage == usages[0]);
    int usageCells = alike ? 1 : (int) Math.sqrt(2.0 * most);
    int ageCells = alike ? most : 2 * usageCells;
    Cells byAge = Cells.of(ages, size, ageCells);
    Cells byUsage = Cells.of(usages, size, usageCells);
    double[][] sums = new double[ageCells * usageCells][3];
    for (int i = 0; i < size; i++) {
      double[] sum = sums[byAge.of(ages[i]) * usageCells + (alike ? 0 : byUsage.of(usages[i]))];
      sum[0] += counts[i];
      sum[1] += counts[i] * ages[i];
      sum[2] += counts[i] * usages[i];
    }
    return Arrays.stream(sums)
        .filter(sum -> sum[0] > 0)
        .map(sum -> cohort(sum[0], sum[1] / sum[0], alike ? usages[0] : sum[2] / sum[0]))
        .toList();
  }

  /** Cells that are even in the log of a value plus a small offset. */
  private record Cells(double offset, double start, double width, int count) {
    static Cells of(double[] values, int size, int count) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = 0;
      for (int i = 0; i < size; i++) {
        least = values[i] < least ? values[i] : least;
        greatest = values[i] > greatest ? values[i] : greatest;
      }
      double offset = YOUNG * greatest;
      double start = Math.log(least + offset);
      return new Cells(offset, start, (Math.log(greatest + offset) - start) / count, count);
    }

    int of(double value) {
      return width > 0
          ? Math.min(count - 1, (int) ((Math.log(value + offset) - start) / width))
          : 0;
    }
  }
}
