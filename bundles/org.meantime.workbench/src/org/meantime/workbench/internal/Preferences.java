package org.meantime.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.estimators.Fitting;

/** The user's settings and recent projects, in one JSON file. */
public final class Preferences {
  private static final int MOST_RECENT = 8;

  private final Path file;
  private final Values values;

  Preferences(Path file) {
    this.file = file;
    values = read(file);
  }

  /** The file's contents, or nothing: losing settings must not keep the workbench from starting. */
  static Values read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.read(in);
    } catch (IOException e) {
      return new Values();
    }
  }

  /** What the preferences dialog shows. Confidence and ranks become the options of new analyses. */
  public static List<Option> options() {
    return List.of(
        Option.confidence(),
        Fitting.RANKS,
        Option.of(
                Option.Kind.INTEGER,
                "digits",
                "Significant digits",
                "The digits shown in tables. Files and JSON keep full precision.")
            .within(2, 15)
            .withDefault("5"),
        Option.of(
                Option.Kind.CHOICE,
                "theme",
                "Theme",
                "The colours of the workbench. Exports are always light.")
            .withChoices("light", "Light", "dark", "Dark")
            .withDefault("light"));
  }

  /** The settings that differ from their defaults. */
  public Map<String, String> settings() {
    try {
      new Options(options(), Json.texts(values, "settings"));
      return Json.texts(values, "settings");
    } catch (InputException e) {
      return Map.of();
    }
  }

  public void set(Map<String, String> settings) {
    values.put("settings", Json.object(settings));
    write();
  }

  public int digits() {
    return (int) new Options(options(), settings()).integer("digits");
  }

  public boolean isDark() {
    return settings().getOrDefault("theme", "").equals("dark");
  }

  public List<Path> recent() {
    return values.list("recent", Object.class).stream()
        .map(path -> Path.of(path.toString()))
        .toList();
  }

  void addRecent(Path project) {
    values.put(
        "recent",
        Stream.concat(Stream.of(project), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .toList());
    write();
  }

  private void write() {
    SafeFiles.write(file, out -> Json.write(values, out, true));
  }
}
