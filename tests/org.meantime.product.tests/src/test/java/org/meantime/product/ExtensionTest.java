package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.analysis.Values;

class ExtensionTest {
  private static Installation.Outcome run(String line) {
    return Installation.SHARED.run("export MEANTIME_HOME=\"$PWD/extended\"; " + line);
  }

  @BeforeAll
  static void buildAsAnOutsider() {
    run("cp -R '" + Installation.ROOT
            + "/tests/example-extension' outside && outside/build '../Mean time' fatigue.jar")
        .clean();
    run("""
        cp -R '%s/tests/org.meantime.product.tests/src/extension' more
        javac -cp '../Mean time/plugins/*' -d more more/Activator.java && jar cfm more.jar more/MANIFEST.MF -C more com""".formatted(Installation.ROOT)).clean();
  }

  @Test
  void theExampleBuildsAgainstTheSiteAlone(@TempDir Path elsewhere) throws IOException {
    Installation.Outcome build = run(
        "cp -R outside/. '%1$s' && '%2$s/releng/mvn' --file '%1$s/pom.xml' package '-Dmeantime.site=%3$s'"
            .formatted(
                elsewhere,
                Installation.ROOT,
                Installation.ROOT.resolve("releng/site/target/repository").toUri()));
    assertEquals(0, build.status(), build.out());
    run("./meantime extensions install '" + elsewhere + "/target/com.example.fatigue-1.0.0.jar'")
        .clean();
    assertMentions(
        run("./meantime fit examples/bearings.csv && ./meantime ttt examples/bearings.csv")
            .clean(),
        "Birnbaum-Saunders",
        "diagonal");
    run("./meantime extensions remove com.example.fatigue").clean();
  }

  @Test
  void theExampleSimulatesFromATypedDistribution() throws IOException {
    Values found = firstFailure("--life exponential:mean=1000 --units 10");
    // The first of ten is exponential with a tenth of the mean.
    assertEquals(100 * Math.log(2), found.number("median"), 1e-9);
    assertEquals(-100 * Math.log(0.05), found.number("prediction.1"), 10);
  }

  @Test
  void theExampleFitsDataAndGivesTheBoundsOfFit() throws IOException {
    Values found = firstFailure("--life examples/bearings.csv --units 1 --plot first.svg");
    Values fit =
        run("./meantime fit examples/bearings.csv --percentiles 50 --json").json();
    assertEquals(fit.number("recommended.percentiles.0.time"), found.number("median"), 1e-9);
    assertEquals(
        fit.number("recommended.percentiles.0.bounds.0"), found.number("medianBounds.0"), 1);
    assertMentions(run("cat first.svg").clean(), "90% two-sided bounds");
  }

  private static Values firstFailure(String options) throws IOException {
    run("./meantime extensions install fatigue.jar").clean();
    Installation.Outcome outcome = run("./meantime first-failure --json " + options);
    run("./meantime extensions remove com.example.fatigue").clean();
    return outcome.json();
  }

  @Test
  void anEstimatorTestImporterAndExporterWorkTogether() throws IOException {
    run("./meantime extensions install more.jar && echo time/3/5/10/22 > lives.sl")
        .clean();
    Values tested =
        run("./meantime gof lives.sl --dist exponential --method fromfirst --test last --json --report out.findings")
            .json();
    assertEquals(4 * 3, tested.number("parameters.mean"));
    assertEquals(1 - Math.exp(-22.0 / 12), tested.number("tests.0.statistic"), 1e-12);
    // The last of four is less than 22/3 times the first with this chance, by Rényi's
    // representation.
    double below = 1 - 3 * 12.0 / (12 + 19) + 3 * 12.0 / (12 + 2 * 19) - 12.0 / (12 + 3 * 19);
    assertEquals(1 - below, tested.number("tests.0.pValue"), 0.02);
    assertMentions(run("cat out.findings").clean(), "Exponential is not rejected");
    run("./meantime extensions remove com.example.more").clean();
  }

  @Test
  void servicesThatThrowAreNamedAndStopNothing() {
    run("./meantime extensions install more.jar").clean();
    Installation.Outcome outcome = run("""
        export MEANTIME_JAVA_OPTIONS=-Dfaulty=true
        ./meantime gof examples/bearings.csv --dist normal --trials 99 && ./meantime recommend examples/bearings.csv --trials 99""");
    run("./meantime extensions remove com.example.more").clean();
    assertEquals(0, outcome.status(), outcome.err());
    assertMentions(
        outcome.out().replaceAll("\\s+", " "),
        "Anderson-Darling",
        "Faulty does not apply: its code failed",
        "faulty is left out",
        "in com.example.more");
    assertMentions(
        outcome.err(),
        "com.example.more: its Analysis",
        "no options",
        "its Importer",
        "extensions() gives null");
  }

  @Test
  void itsWorkSurvivesItsRemovalAndReturn() throws IOException {
    run("./meantime extensions install fatigue.jar").clean();
    Values fit =
        run("./meantime fit examples/hose-assemblies.csv --dist birnbaum-saunders --bounds likelihood --json --report bs.pdf")
            .json();
    // At the maximum, shape² = mean/scale + scale/harmonic mean - 2.
    double[] times =
        Files.readAllLines(Installation.ROOT.resolve("examples/hose-assemblies.csv")).stream()
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double scale = fit.number("fits.0.parameters.scale");
    assertEquals(
        Math.sqrt(
            Arrays.stream(times).map(t -> t / scale + scale / t - 2).average().orElseThrow()),
        fit.number("fits.0.parameters.shape"),
        1e-6);
    assertTrue(fit.number("fits.0.bounds.scale.0") < scale);
    assertMentions(
        run("./meantime gof examples/hose-assemblies.csv --dist birnbaum-saunders --trials 99 && ./meantime study --dist birnbaum-saunders --sizes 9 --trials 99")
            .clean(),
        "Anderson-Darling",
        "Errors of shape");
    run("./meantime project new e.meantime && ./meantime project import e.meantime examples/hose-assemblies.csv --name H && ./meantime project add e.meantime ttt H --name T --diagonal")
        .clean();
    String stored = run("./meantime project show e.meantime T --json").clean();
    run("./meantime extensions remove com.example.fatigue && ./meantime project import e.meantime examples/bearings.csv && ./meantime project report e.meantime e.html")
        .clean();
    assertMentions(run("./meantime project show e.meantime").clean(), "ttt, not installed");
    run("cp fatigue.jar extended/extensions/").clean();
    assertEquals(stored, run("./meantime project show e.meantime T --json").clean());
    assertEquals(
        List.of(),
        run("./meantime project run e.meantime --all --json")
            .json()
            .list("recomputed.0.moved", Values.class));
    assertEquals(
        Arrays.stream(times).sum(),
        run("./meantime project show e.meantime T --json").json().number("totalTime"),
        1e-8);
    run("./meantime extensions remove com.example.fatigue").clean();
  }

  @Test
  void brokenExtensionsAreNamedAndStopNothing() {
    run("""
        mkdir -p extended/extensions && echo nonsense > extended/extensions/torn.jar
        sed 's/com.example.fatigue/com.example.future/; s/1.0,2/9,10/' outside/META-INF/MANIFEST.MF > future.mf && jar cfm future.jar future.mf -C outside OSGI-INF
        sed 's/com.example.fatigue/com.example.hollow/' outside/META-INF/MANIFEST.MF > hollow.mf && jar cfm extended/extensions/hollow.jar hollow.mf -C outside OSGI-INF""").clean();
    assertMentions(
        run("./meantime extensions install future.jar").err(), "Cannot install", "org.meantime.");
    Installation.Outcome outcome = run(
        "cp future.jar extended/extensions && ./meantime fit examples/switches.csv --dist weibull");
    assertEquals(0, outcome.status());
    assertMentions(outcome.out(), "shape 2.287");
    assertMentions(outcome.err(), "torn.jar", "com.example.future", "com.example.hollow");
    run("rm extended/extensions/*.jar").clean();
  }

  @Test
  void theContractSuiteRunsAgainstTheInstalledJars() {
    assertEquals("[]\n", run("""
        echo 'import org.meantime.kit.*; import com.example.fatigue.*; class Check { public static void main(String[] a) { System.out.println(FamilyContract.violations(new BirnbaumSaunders(), 0.5, 100)); } }' > Check.java
        java -cp '../Mean time/plugins/*:fatigue.jar' Check.java""").clean());
  }
}
