package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;

class NevadaChartTest {
  private static final String LIVES =
      "lower,upper,count / 0,1,9 / 1,2,11 / 2,3,9 / 3,,1184 / 2,,290 / 1,,247";

  private static void assertReads(String lives, String chart) {
    assertEquals(Read.lives(lives), LifeData.of(Read.of("", chart, "").accept()).observations());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      month,shipped,dec,jan,feb / nov,1200,2,5,9 / dec,300,,4,6 / jan,250,,,3
      Monat;Geliefert;Dezember;Januar;Februar / November;1.200;2;5;9 / Dezember;300;-;4;6 / Januar;250;-;-;3
      ,Qty,Dec-24,Jan-25,Feb-25 / Nov-24,`1,200`,2,5,9 / Dec-24,300,0,4,6 / Jan-25,250,0,0,3
      Built,Sales,2024-12,2025-01,2025-02 / 2024-11-15,1200,2,5,9 / 2024-12-15,300,,4,6 / 2025-01-15,250,,,3
      Date,Fleet,31/12/2024,31/01/2025,28/02/2025 / 30/11/2024,1200,2,5,9 / 31/12/2024,300,,4,6 / 31/01/2025,250,,,3
      Date,Shipped,45627,45658,45689 / 45597,1200,2,5,9 / 45627,300,,4,6 / 45658,250,,,3
      Quarter,Sold,Q4 2024,Q1 2025,Q2 2025 / Q3 2024,1200,2,5,9 / Q4 2024,300,,4,6 / Q1 2025,250,,,3
      Week,Sold,2024-W52,2025-W01,2025-W02 / 2024-W51,1200,2,5,9 / 2024-W52,300,,4,6 / 2025-W01,250,,,3
      Year,Sold,2022,2023,2024 / 2021,1200,2,5,9 / 2022,300,,4,6 / 2023,250,,,3
      Month,Shipped,2,3,4 / 1,1200,2,5,9 / 2,300,,4,6 / 3,250,,,3
      Month,Shipped,1,2,3 / 1,1200,2,5,9 / 2,300,4,6 / 3,250,3
      Month,Shipped,1,2,3 / nov,1200,2,5,9 / dec,300,4,6,0 / jan,250,3,0,0
      Lot,Shipped,Month 1,Month 2,Month 3 / A,1200,2,5,9 / B,300,4,6 / C,250,3
      Warranty returns / month,shipped,dec,jan,feb,Total,% / nov,1200,2,5,9,16,1.3% / dec,300,,4,6,10,3.3% / jan,250,,,3,3,1.2% / Total,1750,2,9,18,29, / Source: service desk
      month,dec,jan,feb,shipped / jan,,,3,250 / dec,,4,6,300 / nov,2,5,9,1200 / ,2,9,18,1750
      month,shipped,nov,dec,jan,feb,mar / nov,1200,,2,5,9, / dec,300,,,4,6, / jan,250,,,,3, / mar,400
      month,nov,dec,jan / shipped,1200,300,250 / dec,2 / jan,5,4 / feb,9,6,3
      plant,month,shipped,dec,jan,feb / A,nov,700,1,5,4 / B,nov,500,1,0,5 / A,dec,300,,4,6 / A,jan,250,,,3
      """)
  void everyWayOfKeepingAChartGivesTheSameLives(String chart) {
    assertReads(LIVES, chart);
  }

  @Test
  void returnsInThePeriodOfShippingMakeItTheFirstOfService() {
    assertReads(LIVES, "month,shipped,jan,feb,mar / jan,1200,2,5,9 / feb,300,,4,6 / mar,250,,,3");
  }

  @Test
  void aBandEndsTheWatchAtTheEndOfTheWarranty() {
    assertReads(
        "lower,upper,count / 0,1,10 / 1,2,6 / 2,,288 / 1,,96",
        "month,shipped,feb,mar,apr,may / jan,100,1,2,, / feb,100,,2,2, / mar,100,,,3,2 / apr,100,,,,4");
  }

  @Test
  void aShipmentFromBeforeTheChartEntersLate() {
    assertReads(
        "lower,upper,count,entry / 2,3,1,2 / 3,4,2,2 / 4,,97,2 / 0,1,3,0 / 1,2,4,0 / 2,,93,0",
        "month,shipped,apr,may / jan,100,1,2 / mar,100,3,4");
  }

  @Test
  void aWrongTotalIsPointedOut() {
    assertMentions(
        Read.of("", "month,shipped,feb,mar,total / jan,100,1,2,4 / feb,100,,3,3", "")
            .notes(),
        "add up to 3");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      month,shipped,feb,mar / jan,2,1,2 / feb,9,,3 ! is only 2
      month,shipped,feb,mar / jan,9,1,2.5 / feb,9,,3 ! whole number
      month,shipped,feb,apr / jan,9,1,2 / feb,9,,3 ! follow each other
      month,shipped,feb,mar / jan,9,1,2 / mar,9,1,3 ! before it was shipped
      month,shipped,feb,mar / jan,9,1,2 / fbe,9,,3 / mar,9,, ! not a period of shipping
      month,shipped,feb,mar,arp / jan,9,1,2,4 / feb,9,,3,1 ! names no period
      month,shipped,sold,feb,mar / jan,9,8,1,2 / feb,9,8,,3 ! Which is it?
      """)
  void aFaultyChartIsRefusedWithItsCause(String chart, String cause) {
    assertMentions(
        assertThrows(InputException.class, () -> Read.of("", chart, "").accept())
            .getMessage(),
        cause);
  }
}
