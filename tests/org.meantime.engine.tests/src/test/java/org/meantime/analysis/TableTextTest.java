package org.meantime.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTextTest {
  private static List<String> column(double... values) {
    Table.Builder table = Table.titled("", "Name", "Number");
    Arrays.stream(values).forEach(value -> table.row("", value));
    TableText shown = TableText.of(table.build());
    return IntStream.range(0, values.length).mapToObj(row -> shown.text(row, 1)).toList();
  }

  private static List<String> row(List<String> headings, Object... cells) {
    TableText shown = TableText.of(Table.titled("", headings).row(cells).build());
    return IntStream.range(0, cells.length)
        .mapToObj(column -> shown.text(0, column))
        .toList();
  }

  private static List<String> bounded(double estimate, double low, double high) {
    return row(List.of("Life", "Life, lower", "Life, upper"), estimate, low, high);
  }

  @Test
  void aColumnSharesItsDecimals() {
    assertEquals(List.of("0.8000", "0.7714", "0.0290"), column(0.8, 27 / 35.0, 0.02898751234));
  }

  @Test
  void countsAndTypedNumbersStayWhole() {
    assertEquals(List.of("3", "1234567"), column(3, 1234567));
    assertEquals(List.of("450.00", "12345.25"), column(450, 12345.25));
  }

  @Test
  void aTinyNumberIsNotShownAsZero() {
    assertEquals(List.of("0.2063", "7.7e-53"), column(0.20633612345, 7.6581234567e-53));
  }

  @Test
  void aChanceBelowOneIsNotShownAsOne() {
    assertEquals(List.of("0.3333", "0.9999997"), column(1 / 3.0, 0.99999971234));
  }

  @Test
  void chancesNearOneShowWhatTheyLack() {
    assertEquals(List.of("0.99927", "0.99920"), column(0.99926612345, 0.99920112345));
  }

  @Test
  void anEstimateEndsAtTheSecondDigitOfItsMargin() {
    assertEquals(List.of("2.29", "1.67", "2.87"), bounded(2.28722, 1.66519, 2.86664));
    assertEquals(List.of("2.28722", "2.28665", "2.28787"), bounded(2.287221, 2.286651, 2.287866));
    assertEquals(List.of("1235000", "812300", "1912000"), bounded(1234567, 812345, 1912345));
  }

  @Test
  void theBoundsOfACountStayWhole() {
    assertEquals(List.of("1.4", "0", "4"), bounded(1.41234, 0, 4));
  }

  @Test
  void anErrorCountsAsAMargin() {
    assertEquals(List.of("0.644", "0.011"), row(List.of("p", "± MC error"), 0.643678, 0.0107088));
  }

  @Test
  void theEndsOfAnIntervalAreNoBoundsOfTheCountBeforeThem() {
    assertEquals(
        List.of("2", "100.25", "200.5"), row(List.of("Count", "Lower", "Upper"), 2, 100.25, 200.5));
  }

  @Test
  void aValueDoesNotSeemEqualToTheLimitThatItPasses() {
    assertEquals(
        List.of("Bound", "30.004", "30.000"),
        row(List.of("Quantity", "Value", "Limit"), "Bound", 30.0041234, 30));
  }

  @Test
  void bareBoundsAreNamedAfterTheirEstimate() {
    Table table = Table.titled("", "Age", "MCF (h)", "Standard error", "Lower", "Upper")
        .row(10, 2.5, 0.3, 2.0, 3.1)
        .build();
    assertEquals(
        List.of("MCF, lower", "MCF, upper"), TableText.of(table).headings().subList(3, 5));
  }

  @Test
  void numbersOfAnySizeLineUpAndStayWithinTheirMargin() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      Table.Builder builder = Table.titled(
          "", trial % 2 == 0 ? "Quantity" : "Group", "Estimate", "Lower", "Upper", "Other");
      double size = Math.pow(10, random.nextDouble(-20, 20));
      for (int row = 0; row < 6; row++) {
        double value = size * Math.pow(10, random.nextDouble(-3, 3));
        double factor = 1 + Math.pow(10, random.nextDouble(-5, 1));
        builder.row("", value, value / factor, value * factor, -value);
      }
      Table table = builder.build();
      TableText shown = TableText.of(table);
      for (int row = 0; row < 6; row++) {
        List<Object> cells = table.rows().get(row);
        double estimate = (Double) cells.get(1);
        double margin = estimate - (Double) cells.get(2);
        for (int column = 1; column < 5; column++) {
          double value = (Double) cells.get(column);
          double allowed = Math.min(column < 4 ? margin : estimate, Math.abs(value));
          assertEquals(value, Double.parseDouble(shown.text(row, column)), allowed);
          assertEquals(afterUnits(shown, 0, column), afterUnits(shown, row, column));
          assertTrue(shown.text(row, column).length() <= 20, shown.text(row, column));
        }
      }
    }
  }

  private static int afterUnits(TableText shown, int row, int column) {
    return (shown.text(row, column).replaceFirst("^-?\\d+", "") + shown.filler(row, column))
        .length();
  }
}
