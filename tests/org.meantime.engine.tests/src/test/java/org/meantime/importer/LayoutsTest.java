package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.importer.internal.Reading;
import org.meantime.testing.Engine;

class LayoutsTest {
  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      time,Result / 12,Fail / 34,Fail / 90,Pass / 90,Pass
      time,Outcome / 12,F / 34,F / 90,P / 90,P
      Laufzeit [h];Zustand;Anzahl / 12;Ausfall;1 / 34;Ausfall;1 / 90;intakt;2
      Durée (h);État;Quantité / 12;défaillant;1 / 34;défaillant;1 / 90;censuré;2
      Tiempo (horas);Estado;Cantidad / 12;Fallo;1 / 34;Fallo;1 / 90;Censurado;2
      Durata (ore);Stato;Quantità / 12;Guasto;1 / 34;Guasto;1 / 90;Sospeso;2
      Betriebsstunden;Ausgefallen / 12;ja / 34;ja / 90;nein / 90;nein
      Time,Failures,Suspensions / 12,1,0 / 34,1, / 90,0,2
      Age,No. failed,No. censored / 12,1,0 / 34,1,0 / 90,0,2 / Total,2,2
      Time,Failures,Still running / 12,1,3 / 34,1,2 / 90,0,2
      Time,At risk,Failures / 12,4,1 / 34,3,1 / 90,2,0
      Time,Failed,Censored / 12,1,0 / 34,1,0 / 90,0,1 / 90,0,1
      Failures,Suspensions / 12,90 / 34,90
      Suspension times (min),Failure times (h) / 5400,12 / 5400,34
      Serial,Time to failure,Suspended at / A,12, / B,,90 / C,34, / D,,90
      time,state,No. of units / 12,F,1 / 34,F,1 / 90,S,2
      time / 12 / 34 / >90 / ≥ 90
      Life / 12 h / 34 h / 90+ h / > 90 hours
      time,unit,state / 720,min,F / 34,h,F / 3.75,days,S / 90,h,S
      time,Failed? / 12,x / 34,x / 90, / 90,
      time,Censored / 12, / 34, / 90,* / 90,*
      time,`Status (1=failed, 2=running)` / 12,1 / 34,1 / 90,2 / 90,2
      time,Event (0=failure) / 12,0 / 34,0 / 90,1 / 90,1
      Serial,Hours,Status / A,12,F / B,34,F / C,90,S / D,90,S /  / * removed for inspection / Source: test log
      Unit,Hours,Status / A,12,F / B,34,F / Subtotal,46, / C,90,S / D,90,S / Grand total,226, / Mean,56.5,
      Unit,Hours,Status / ,-, / A,12,F / B,34,F / C,90,S / D,90,S / * two are on test / Total,226,
      time,state / 12,F / 34,F / time,state / 90,S / 90,S
      Work order,Run,Status / 5001,12,F / 5002,34,F / 5003,90,S / 5004,90,S
      Hours,Type,Temperature (°C),Supplier / 12,Failure,40,Acme / 34,Failure,60,Bolt / 90,Suspension,40,Acme / 90,Suspension,60,Bolt
      SN,Installed,Removed,Reason / A,2020-01-01,2020-01-13,Failure / B,2020-01-01,2020-02-04,Failure / C,2020-01-01,2020-03-31,Scheduled / D,2020-01-01,2020-03-31,Scheduled
      SN,Installed,Failed on,Last seen / A,2020-01-01,2020-01-13, / B,2020-01-01,2020-02-04, / C,2020-01-01,9999-12-31,2020-03-31 / D,2020-01-01,,2020-03-31
      """)
  void aLayoutOfTwoFailuresAndTwoSuspensionsIsReadDirectly(String text) {
    for (String analysis : List.of("fit", "")) {
      assertEquals(
          Read.lives("time,state / 12,F / 34,F / 90,S / 90,S"),
          LifeData.of(Read.of(analysis, text, "").accept()).observations());
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      lower,upper,event,count / 5,5,Left,2 / 5,9,Interval,1 / 9,9,Right,3      ! 0,5,2 / 5,9,1 / 9,,3
      Start,End,Type,n / ,5,L,2 / 5,9,I,1 / 9,,R,3                             ! 0,5,2 / 5,9,1 / 9,,3
      Time,Count / <5,2 / 5-9,1 / >9,3                                         ! 0,5,2 / 5,9,1 / 9,,3
      Hours,Censoring / 5,Left / 7,Exact / 9,Right                             ! 0,5,1 / 7,7,1 / 9,,1
      hours,inspected,failed / 4,10,0 / 8,6,2                                  ! 4,,10 / 0,8,2 / 8,,4
      Interval (h),Failures,Withdrawn / 0-5,2,1 / 5-9,1,3                      ! 0,5,2 / 5,,1 / 5,9,1 / 9,,3
      From,To,Failures,Suspensions / 0,5,2,1 / 5,9,1,3                         ! 0,5,2 / 5,,1 / 5,9,1 / 9,,3
      """)
  void aLayoutOfIntervalsIsReadDirectly(String text, String clean) {
    assertEquals(
        Read.lives("lower,upper,count / " + clean),
        LifeData.of(Read.of("fit", text, "").accept()).observations());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      Work order,Repair time (h) / WO-1,1.5 / WO-2,2 / WO-3,4 / Total,7.5 / Average,2.5
      Seriennummer;Dauer / 10231;1,5 h / 10232;2 h / 10240;4 h
      Repair time / 1 h 30 min / 2 h / 240 min
      Job,Type,Downtime,Labour hours,Cost / 1,Corrective,1:30,3,120 / 2,Corrective,2:00,2,80 / 3,Corrective,4:00,9,300
      Job,Start,End / 1,08:00,09:30 / 2,23:00,01:00 / 3,10:15,14:15
      Job,Status,Repair time / A,Closed,1.5 / B,Closed,2 / C,Complete,4
      Order,Date failed,Date restored / 5001,2024-01-15 08:00,2024-01-15 09:30 / 5002,2024-01-16 23:00,2024-01-17 01:00 / 5003,2024-02-01 08:00,2024-02-01 12:00
      Date failed,Date restored / 45306.25,45306.3125 / 45307.958333,45308.041667 / 45323.5,45323.666667
      Type,Reported,Started,Completed,Description / CM,2024-01-15 08:00,2024-01-15 09:00,2024-01-15 09:30,not running / PM,2024-01-16 08:00,2024-01-16 08:10,2024-01-16 09:00,grease / CM,2024-01-17 08:00,2024-01-17 09:00,2024-01-17 10:00,leak / CM,2024-01-18 08:00,2024-01-18 09:00,2024-01-18 12:00,noise
      Failure date,Repair date / 2024-01-15T08:00+01:00,2024-01-15T09:30+01:00 / 2024-03-31T01:00+01:00,2024-03-31T04:00+02:00 / 2024-04-02T08:00Z,2024-04-02T12:00Z
      Date down,Time down,Date up,Time up / 2024-01-15,08:00,2024-01-15,09:30 / 2024-01-16,23:00,2024-01-17,01:00 / 2024-02-01,08:00,2024-02-01,12:00
      Anlage;Ausfalldatum;Wieder in Betrieb / P1;15.01.2024 08:00;15.01.2024 09:30 / P2;16.01.2024 23:00;17.01.2024 01:00 / P1;01.02.2024 08:00;01.02.2024 12:00
      Asset,Date,Downtime (h),Cause / P1,01/02/2024,1.5,seal / P2,03/02/2024,2, / P1,05/02/2024,4,seal
      """)
  void aLayoutOfRepairsIsReadDirectly(String text) {
    Dataset dataset = Read.of("repair", text, "").accept();
    assertEquals(
        LifeData.complete(1.5, 2, 4).observations(), LifeData.of(dataset).observations());
    assertEquals(Contents.REPAIR_TIMES, dataset.contents());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      fit    ! time,Zork / 12,blip / 34,blip / 90,blop                          ! Zork         ! --failed blip
      fit    ! time,flag / 12,1 / 34,1 / 90,0                                   ! flag         ! --ignore flag
      fit    ! time,Failure Mode / 12,seal / 34,gear / 90, / 90,none            ! Failure Mode ! --suspended blank,none
      fit    ! time,Remarks / 12, / 34,leak / 90,still running                  ! Remarks      ! --suspended
      fit    ! Hours,Cause / 12,seal / 34,gear / 90,end of test ! Cause ! --suspended 'end of test'
      fit    ! Hours,Code / 12,1 / 34,1 / 90,2 ! Code ! --failed 1
      fit    ! Hours,Failure date / 12,2024-01-02 / 34,2024-03-01 / 90, ! Failure date ! --suspended blank
      fit    ! Hours,Status,Weight / 12,F,1 / 34,F,2 / 90,S,50 ! Weight ! --column count=Weight
      fit    ! Hours,Status,Pumps / 12,F,10 / 34,F,10 / 90,S,500 / 95,S,500 ! Pumps ! --column count=Pumps
      fit    ! Month,Failures,Survivors / 1,2,98 / 2,3,90 / 3,4,70 ! Survivors ! --column remaining=Survivors
      fit    ! Job,Start,End / 1,08:00,09:30 / 2,13:00,14:00 ! times of day ! --holds repairs
      repair ! Task,Hours / A,1.5 / B,2 / ,3.5 ! Line 4 ! --totals skip
      growth ! TBF / 10 / 25 / 55 ! TBF ! --between
      fit    ! time1,time2 / 10,20 / 20,35 / 30, ! time2 ! --column lower=time1
      repair ! Date failed,Date restored,Hours / 2024-01-15 08:00,2024-01-15 10:00,4000 / 2024-01-16 08:00,2024-01-16 09:00,5100 ! Hours ! --column meter=Hours
      fit    ! time,state,Previous failures / 12,F,1 / 15,F,2 / 19,S,2 ! Previous failures ! --ignore
      fit    ! time,Lot / 12,A / 34,A / 90,B / 90,B                             ! Lot          ! --failed A
      fit    ! time,state,Wt / 12,F,1 / 34,F,2 / 90,S,50                        ! Wt           ! --column count=Wt
      fit    ! time,Failures / 12,1 / 34,1 / 90,0                               ! Failures     ! --column state=Failures
      fit    ! time,Zork / 12,95 / 34,120.5 / 56,                               ! Zork         ! --column suspensions=Zork
      fit    ! Blip,Blop / 12,95 / 34,120.5 / 56,                               ! Blop         ! --stack Blip,Blop
      fit    ! Hours,Tested,Failures / 4,10,1 / 8,6,2 / 9,7,5                   ! Tested       ! --column inspected=Tested
      fit    ! Hours,Hours since overhaul,Status / 120,20,F / 340,95,S          ! overhaul     ! --column 'time=Hours since overhaul'
      fit    ! time,state,Start age / 12,F,0 / 90,S,40                          ! Start age    ! --column 'entry=Start age'
      fit    ! Odometer,Status / 12000,F / 34000,S                              ! Odometer     ! --column time=Odometer
      fit    ! Serial,Status / 10231,F / 10240,S                                ! Serial       ! Identifiers
      fit    ! Vehicle,Miles / A,10 / A,50 / A,90 / B,20 / B,30 / B,70          ! Vehicle      ! --holds histories
      fit    ! 1,F,120 / 2,F,340 / 5,S,1200                                     ! column 3     ! --column 'time=column 3'
      fit    ! Km\\tStatus / 12.500\\tF / 980\\tF                               ! 12.500       ! --decimal comma
      fit    ! SN,Fitted,Removed,Why / A,2020-01-01,2020-02-01,ko / B,2020-01-01,2020-03-01,swap / C,2020-01-01,2020-03-02,swap ! Why ! --failed ko
      fit    ! time,Type / 12,Failure / 90,Suspension / 90,Suspenion            ! Suspenion    ! line 4
      fit    ! time / 12 / 34 / Suspensions / 90 / 95                           ! Suspensions  ! beside the failures
      fit    ! time / 1.5 / 2 / 30 min                                          ! no unit      ! line 2
      fit    ! SN,In service,Failed on,Status / A,2020-01-01,2020-02-01,F / B,2020-01-01,,F ! no failure date ! --as-of
      repair ! Job,Hours / J-1,1.5 / J-2,2 / J-3,4 / J-4,3 / Zork,10.5          ! Line 6       ! --totals skip
      repair ! Date,Time,Duration / 2024-01-02,08:00,1.5 / 2024-01-09,14:00,2   ! Duration     ! --column time=Duration
      repair ! Hours,Job status / 1.5,Done / 2,Done / 30,Open                   ! Job status   ! --suspended Open
      growth ! LRU,Hours / G1,5 / G1,18 / G1,33 / G2,12 / G2,240                ! LRU          ! --column system=LRU
      growth ! Phase,Hours,Failures / Alpha,300,9 / Beta,250,4 / Gamma,400,3    ! Hours        ! --column period-length=Hours
      """)
  void whatCannotBeProvedIsAskedWithTheOptionThatSettlesIt(
      String analysis, String text, String column, String option) {
    assertMentions(
        assertThrows(InputException.class, () -> Read.of(analysis, text, "").accept())
            .getMessage(),
        column,
        option);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      time,Supplier / 12,Acme / 34,Bolt / 56,Acme
      time,cause / 12,seal / 34,seal / 56,gear
      time,Frequency (Hz) / 12,10 / 34,10 / 56,20
      time,g / 12,g0 / 34,g1 / 56,g0
      time,Side / 12,Left / 34,Right / 56,Right
      time,Class / 12,C / 34,C / 56,E
      time,Sex / 12,F / 34,M / 56,F
      time,group / 12,1 / 34,2 / 56,2
      time,Load / 12,Min / 34,Min / 56,Max
      time,Zork / 12,A / 34,B / 56,A
      time,Notes / 12, / 34,leak at the flange / 56,
      time,mode / 12,seal / 34,gear / 56,seal
      No.,time,celsius,Pressure (bar) / 1,12,40,2 / 2,34,60,3 / 3,56,60,2
      Serial,time,Tested on / 10231,12,2024-01-05 / 10240,34,2024-02-05 / 10277,56,2024-03-05
      time,state,Relevant,Zork / 12,F,yes,37.5 / 34,F,no,41.25 / 56,F,yes,19
      time,state,Miles / 12,F,700 / 34,F,1900 / 56,F,2500
      """)
  void labelsAndCovariatesPassWithoutAQuestion(String text) {
    assertEquals(
        LifeData.complete(12, 34, 56).observations(),
        LifeData.of(Read.of("fit", text, "").accept()).observations());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      part,cost / pump,1200 / valve,80.5
      Year,Sales / 2021,140 / 2022,150
      month,shipped,price / jun,100,35 / jul,140,32
      block,parent,life / Pumps,, / A,Pumps,0.9 / B,Pumps,0.95
      block,from,to / A,start,x / B,x,end
      item,rate,Quantity / pump,3,2 / valve,1,0.5
      Detect,Isolate,Correct / 1,2,7 / 2,2,9
      """)
  void aTableIsNotForcedIntoLifeData(String text) {
    Dataset table = Read.of("", text, "").accept();
    assertEquals(Contents.TABLE, table.contents());
    assertEquals(
        List.of(text.split(" / ")[0].split(",")),
        table.columns().stream().map(Column::name).toList());
  }

  @Test
  void groupsWithAColumnEachAreAnalysedApart() {
    Dataset dataset = Read.of(
            "fit", "Supplier A,Supplier B / 120,200 / 340,410 / 560,700+ / 810,", "")
        .accept();
    Values values = Engine.values("fit dist=exponential", dataset);
    assertEquals("Supplier B", values.text("groups.1.group"));
    assertEquals((200 + 410 + 700) / 2.0, values.number("groups.1.fits.0.parameters.mean"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      T,FC,CFC / 1,4,4 / 2,0,4 / 3,2,6                 !
      Week,Failures / 1,4 / 2,0 / 3,2                  !
      Week,Cumulative failures / 1,4 / 2,4 / 3,6       !
      Phase,Hours,Failures / a,1,4 / b,1,0 / c,1,2     ! column=period-length=Hours
      """)
  void countsPerPeriodBecomeIntervalsOfGrowth(String text, String options) {
    assertEquals(
        "0 1 4, 1 2 0, 2 3 2",
        Read.rows(Read.of("growth", text, options).accept(), "lower", "upper", "count"));
  }

  @Test
  void theAgesOfSystemsAreNotFittedAsLivesInSilence() {
    assertMentions(
        Read.of("fit", "system,time / A,10 / A,50 / A,90 / B,20 / B,30 / B,70", "")
            .notes(),
        "use mcf or growth");
  }

  @Test
  void startAndEndRowsBecomeWindows() {
    assertEquals(
        "V1 5 B, V1 7 F, V1 9 E",
        Read.rows(
            Read.of("mcf", "vehicle,miles,event / V1,5,Start / V1,7,Fail / V1,9,End", "")
                .accept(),
            "system",
            "time",
            "event"));
  }

  @Test
  void aBareTruncationIsLeftOrRightAsItsValuesShow() {
    assertEquals(
        "3, 0", Read.rows(Read.of("fit", "time,truncation / 10,3 / 20,0", "").accept(), "entry"));
    assertEquals(
        "50, 50",
        Read.rows(Read.of("fit", "time,truncation / 10,50 / 20,50", "").accept(), "truncation"));
  }

  @Test
  void aResultOpensWithWhatWasRead() {
    Reading reading = Read.of(
        "fit",
        "Unit,Hours,Status / A,12,F / B,34,F / C,n/a,F / D,90,S / Total,136,",
        "exclude-bad-rows=true");
    Result result = new Runner(Engine.SERVICES, Progress.NONE, false)
        .run(
            Engine.SERVICES.get(Analysis.class, "fit"),
            Map.of(Input.DATA, List.of(reading.accept())),
            Map.of("dist", "exponential"),
            dataset -> reading.provenance(),
            Map.of());
    assertMentions(
        result.read(),
        "3 units, with 2 failures and 1 suspension, in h",
        "1 total (line 6)",
        "1 excluded row",
        "'Hours' as time");
    assertEquals(1, result.values().number("read.0.suspensions"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      time,state / 5,F / 6,F / 7,F / NA,S / NA,S / 9,S          ! true
      time,state / 5,F / 6,F / NA,F / NA,F / 8,S / 9,S          ! true
      time / 5 / 6 / 7 / running / running                      ! true
      time,state / 5,F / 6,F / NA,F / NA,S / 8,S / 9,S          ! false
      time,state / 5,F / 6,F / 7,F / NA,F                       ! false
      """)
  void anExclusionThatFallsOnOneKindRaisesACaution(String text, boolean selective) {
    Dataset dataset = Read.of("fit", text, "exclude-bad-rows=true").accept();
    assertEquals(
        selective,
        Engine.run("fit dist=exponential", dataset).cautions().contains("selective-exclusion"));
  }

  @Test
  void theAdviceToExcludeWarnsOfWhatThatWouldDo() {
    assertMentions(
        assertThrows(
                InputException.class,
                () -> Read.of("fit", "time,state / 5,F / 6,F / NA,S / NA,S", "").accept())
            .getMessage(),
        "--exclude-bad-rows",
        "2 of 2 suspensions");
  }

  @Test
  void aRowOfUnitsIsNotTakenForTheHeaderOfATable() {
    for (String units : List.of("-,-,-", "---,---,---")) {
      Dataset trials = Read.of(
              "growth", "configuration,trials,failures\n" + units + "\n1,14,5\n2,19,3\n", "")
          .accept();
      assertEquals("14 5, 19 3", Read.rows(trials, "trials", "failures"));
    }
  }

  @Test
  void aTableOfBlocksWhoseHeadingsMixUnitsIsRefused() {
    String table =
        "block,parent,life,Repair (min),Delay (days)\nTop,,,,\nPump,Top,exponential:mean=900,30,2\n";
    String message = assertThrows(
            InputException.class, () -> Read.of("system", table, "").accept())
        .getMessage();
    assertTrue(message.contains("mixes units"), message);
  }

  @Test
  void soIsSuchATableThatWasImportedWithNoAnalysisInView() {
    Dataset table = Engine.data(
        "block,parent,life,Repair (min),Delay (days) / Top,,,, / Pump,Top,exponential:mean=900,30,2");
    assertTrue(Engine.refusal("system", table).contains("mixes units"));
  }
}
