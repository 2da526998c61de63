package org.meantime.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
import org.meantime.workbench.PreferencePage;

/** The user's settings and recent projects, in one JSON file. */
public final class Preferences {
  public static final PreferencePage GENERAL = new Page("general", "General", options());

  private static final int MOST_RECENT = 8;

  private record Page(String id, String label, List<Option> options) implements PreferencePage {}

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

  /** Confidence and ranks become the options of new analyses. */
  private static List<Option> options() {
    return List.of(
        Option.confidence(),
        Fitting.RANKS,
        Option.of(
                Option.Kind.INTEGER,
                "digits",
                "Significant digits",
                "The digits shown in tables. An estimate shows those that its bounds justify, and one more for each above 4. Files and JSON keep full precision.")
            .within(2, 15)
            .withDefault("4"),
        Option.of(
                Option.Kind.CHOICE,
                "theme",
                "Theme",
                "The colours of the workbench. Exports are always light.")
            .withChoices("light", "Light", "dark", "Dark")
            .withDefault("light"));
  }

  /** The general settings that differ from their defaults. */
  public Map<String, String> settings() {
    return settings(GENERAL);
  }

  /**
   * The settings of a page that differ from their defaults, or none if they are no longer valid.
   */
  public Map<String, String> settings(PreferencePage page) {
    try {
      Map<String, String> stored = new LinkedHashMap<>(Json.texts(values, key(page)));
      stored.keySet().retainAll(page.options().stream().map(Option::name).toList());
      new Options(page.options(), stored);
      return stored;
    } catch (InputException e) {
      return Map.of();
    }
  }

  public void set(PreferencePage page, Map<String, String> settings) {
    values.put(key(page), Json.object(settings));
    write();
  }

  private static String key(PreferencePage page) {
    return page == GENERAL ? "settings" : "settings-" + page.id().replace('.', '-');
  }

  public int digits() {
    return (int) new Options(GENERAL.options(), settings()).integer("digits");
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
