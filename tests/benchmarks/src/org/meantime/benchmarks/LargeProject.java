package org.meantime.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;

/**
 * Writes an empty project and one of 500 datasets to a folder, and times saving all against saving
 * one edit.
 */
public final class LargeProject {
  private static final int ROWS = 10_000;

  private LargeProject() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    Random random = new Random(1);
    Project project = Project.EMPTY;
    for (int i = 0; i < 500; i++) {
      project = project.add("", "Part " + i, Data.of(lives(random), "", Map.of()));
    }
    try (ProjectStore store = ProjectStore.claim(folder.resolve("empty.meantime"))) {
      store.save(Project.EMPTY, true);
    }
    try (ProjectStore store = ProjectStore.claim(folder.resolve("large.meantime"))) {
      long start = System.nanoTime();
      store.save(project, true);
      long saved = System.nanoTime();
      Project opened = store.load().project();
      long loaded = System.nanoTime();
      store.save(opened.edit("1", "Replaced the times", old -> lives(random)), false);
      System.out.printf(
          "project: saving all %.2f s; opening %.2f s; saving one edit %.2f s%n",
          (saved - start) / 1e9, (loaded - saved) / 1e9, (System.nanoTime() - loaded) / 1e9);
    }
  }

  private static Dataset lives(Random random) {
    double[] times = random
        .ints(ROWS, 1, 1_000_000)
        .mapToDouble(hundredths -> hundredths / 100.0)
        .toArray();
    return Dataset.of("", "h", List.of(NumberColumn.of(Dataset.TIME, times)));
  }
}
