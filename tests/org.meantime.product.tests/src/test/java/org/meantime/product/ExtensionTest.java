package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.product.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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
        sed 's/com.example.fatigue/com.example.future/; s/1.0,2/9,10/' outside/MANIFEST.MF > future.mf && jar cfm future.jar future.mf -C outside/resources .
        sed 's/com.example.fatigue/com.example.hollow/' outside/MANIFEST.MF > hollow.mf && jar cfm extended/extensions/hollow.jar hollow.mf -C outside/resources .""").clean();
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
