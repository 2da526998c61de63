package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.meantime.analysis.Options;
import org.meantime.data.Contents;

/** What a file can be said to hold: the values of {@code --holds}. */
public enum Holds {
  LIVES("Lives", Contents.LIVES),
  REPAIRS("Repair times", Contents.REPAIR_TIMES),
  HISTORIES("Histories of repairable systems", Contents.HISTORIES),
  LOG("A maintenance log", Contents.TABLE),
  TABLE("A plain table", Contents.TABLE);

  public static final String OPTION = "holds";

  private final String label;
  private final Contents contents;

  Holds(String label, Contents contents) {
    this.label = label;
    this.contents = contents;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public Contents contents() {
    return contents;
  }

  public static Holds of(Contents contents) {
    return contents == Contents.TABLE
        ? TABLE
        : Arrays.stream(values())
            .filter(holds -> holds.contents == contents)
            .findFirst()
            .orElseThrow();
  }

  public static Optional<Holds> withId(String id) {
    return Arrays.stream(values()).filter(holds -> holds.id().equals(id)).findFirst();
  }

  /** What the options state, if anything. */
  public static Optional<Holds> stated(Options options) {
    return options.has(OPTION) ? withId(options.text(OPTION)) : Optional.empty();
  }

  /** The answer that states it. */
  public Answer answer() {
    return Answer.of(label, OPTION, id());
  }
}
