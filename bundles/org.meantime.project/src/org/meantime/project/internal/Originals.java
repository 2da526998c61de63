package org.meantime.project.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;

/** Keeps exports and reports from overwriting the files that the work rests on. */
public final class Originals {
  private Originals() {}

  /** Refuses an output that is one of a command's inputs, under any name or link. */
  public static void protect(Path output, List<Path> inputs) {
    if (inputs.stream().anyMatch(input -> isSame(output, input))) {
      throw new InputException("Cannot write " + output + ": it is the input");
    }
  }

  /** Refuses an output that is a project's file, or one that a dataset of it was imported from. */
  public static void protect(Path output, Project project, Path projectFile) {
    if (isSame(output, projectFile)) {
      throw new InputException("Cannot write " + output + ": it is the project");
    }
    for (Node node : Files.exists(output) ? project.nodes() : List.<Node>of()) {
      if (node.content() instanceof Data data && isSourceOf(data.source(), output, projectFile)) {
        throw new InputException("Cannot write " + output + ": " + Formats.quote(node.name())
            + " was imported from it. Choose another name");
      }
    }
  }

  /** Where no path is recorded, or the files have moved since, the name has to do. */
  private static boolean isSourceOf(Source source, Path output, Path projectFile) {
    List<Path> recorded = source.files().stream().flatMap(Originals::existing).toList();
    Path real = real(output);
    String name = String.valueOf(real.getFileName());
    if (recorded.stream().anyMatch(file -> isSame(output, file))) {
      return true;
    }
    boolean beside = Stream.of(projectFile.resolveSibling(name), Path.of(name))
        .anyMatch(file -> isSame(output, file));
    boolean elsewhere = recorded.stream().anyMatch(file -> file.endsWith(name));
    LocalDate changed = LocalDate.ofInstant(
        Instant.ofEpochMilli(real.toFile().lastModified()), ZoneId.systemDefault());
    return !elsewhere
        && source.imported(name).filter(day -> beside || !changed.isAfter(day)).isPresent();
  }

  /** A path from another system may not even be valid on this one. */
  private static Stream<Path> existing(String path) {
    return new File(path).exists() ? Stream.of(Path.of(path)) : Stream.empty();
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot write", file, e);
    }
  }

  private static boolean isSame(Path output, Path other) {
    try {
      return Files.exists(output) && Files.exists(other) && Files.isSameFile(output, other);
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot write", output, e);
    }
  }
}
