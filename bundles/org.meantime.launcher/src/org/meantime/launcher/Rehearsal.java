package org.meantime.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/** Typical commands, which are run once so that Java can record their classes. */
final class Rehearsal {
  /** With so many, a fit takes the ways of large data. */
  private static final int MANY_ROWS = 4000;

  private Rehearsal() {}

  static void run(ToIntFunction<String[]> commands, Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("time,state,load\n");
    for (int row = 1; row <= MANY_ROWS; row++) {
      long life = Math.round(1e6 * Math.log((MANY_ROWS + 1.0) / row));
      rows.append(life / 1e3).append(row % 4 == 0 ? ",S," : ",F,").append(row % 97 + 0.5);
      rows.append('\n');
    }
    Path many = Files.writeString(Files.createTempFile(folder, "rehearsal", ".csv"), rows);
    Path few = Files.writeString(
        Files.createTempFile(folder, "rehearsal", ".csv"),
        "time,state\n1.5,F\n2,F\n3,F\n5,F\n8,F\n9,F\n12,F\n20,S\n");
    Path tree = Files.writeString(Files.createTempFile(folder, "rehearsal", ".xml"), """
        <opsa-mef><define-fault-tree name="t">
        <define-gate name="g"><and><event name="a"/><or><event name="a"/><event name="b"/></or></and></define-gate>
        <define-basic-event name="a"><float value="0.1"/></define-basic-event>
        <define-basic-event name="b"><float value="0.2"/></define-basic-event>
        </define-fault-tree></opsa-mef>""");
    for (String[] command : List.of(
        new String[] {"fit", few.toString()},
        new String[] {"fit", many.toString(), "--dist=weibull", "--json"},
        new String[] {
          "regress", many.toString(), "--dist=weibull", "--stress=load=power", "--use=load=1"
        },
        new String[] {"nonparametric", few.toString()},
        new String[] {"gof", few.toString(), "--dist=weibull", "--trials=600", "--json"},
        new String[] {"system", tree.toString()},
        new String[] {"study", "--trials=600", "--sizes=5"})) {
      commands.applyAsInt(command);
    }
    for (Path file : List.of(many, few, tree)) {
      Files.delete(file);
    }
  }
}
