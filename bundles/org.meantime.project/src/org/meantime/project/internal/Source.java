package org.meantime.project.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meantime.analysis.internal.Provenance;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.ReadingOptions;

/**
 * Where a dataset came from.
 *
 * @param origin in words, for the user
 * @param options how its file was read, so that the next can be read alike; or how it follows from
 *     its log
 * @param files the paths of the files that it was imported from
 * @param provenance what the reader left out or assumed, for results to repeat
 * @param earlier whether release 1.0 read it, which passed over the columns that it did not know
 * @param log the id of the maintenance log that it follows, or empty
 * @param links for each name in its columns of models, the id of the item that is meant, or empty
 */
public record Source(
    String origin,
    Map<String, String> options,
    List<String> files,
    Provenance provenance,
    boolean earlier,
    String log,
    Map<String, String> links) {
  private static final Pattern IMPORT =
      Pattern.compile("(?:^|; )(.+?), imported (\\d{4}-\\d\\d-\\d\\d)");

  /** For data that names no other item. */
  public Source(
      String origin,
      Map<String, String> options,
      List<String> files,
      Provenance provenance,
      boolean earlier,
      String log) {
    this(origin, options, files, provenance, earlier, log, Map.of());
  }

  /** For data that no file gave. */
  public static Source of(String origin, Map<String, String> options) {
    return new Source(origin, new LinkedHashMap<>(options), List.of(), Provenance.NONE, false, "");
  }

  /** For a file that is imported now. Pasted cells have none. */
  public static Source of(Reading reading, Optional<Path> file) {
    String name = reading.dataset().name();
    return new Source(
        name + ", imported " + LocalDate.now(),
        reading.options(),
        file.map(path -> path.toAbsolutePath().normalize().toString()).stream().toList(),
        new Provenance(
            "",
            reading.leftOut().stream().map(phrase -> phrase + " of " + name).toList(),
            List.of()),
        false,
        "");
  }

  /** The source of a dataset to which another file was appended. */
  Source then(Source next) {
    return new Source(
        origin + "; " + next.origin,
        next.options,
        Stream.concat(files.stream(), next.files.stream()).distinct().toList(),
        new Provenance(
            "",
            Stream.concat(provenance.leftOut().stream(), next.provenance.leftOut().stream())
                .distinct()
                .toList(),
            List.of()),
        earlier,
        log,
        links);
  }

  /** The same, remembering the column by which rows were updated, if one was named. */
  public Source withKey(String key) {
    Map<String, String> more =
        key.isEmpty() ? options : ReadingOptions.merge(options, Map.of(Updates.KEY.name(), key));
    return new Source(origin, more, files, provenance, earlier, log, links);
  }

  public Source withLog(String id) {
    return new Source(origin, options, files, provenance, earlier, id, links);
  }

  public Source withLinks(Map<String, String> ids) {
    return new Source(
        origin,
        options,
        files,
        provenance,
        earlier,
        log,
        Collections.unmodifiableMap(new LinkedHashMap<>(ids)));
  }

  /** The last day on which a file of this name was imported, if one was. */
  Optional<LocalDate> imported(String fileName) {
    return IMPORT
        .matcher(origin)
        .results()
        .filter(file -> file.group(1).equals(fileName))
        .map(file -> LocalDate.parse(file.group(2)))
        .max(Comparator.naturalOrder());
  }

  /** Whether an origin names an imported file. */
  public static boolean isImport(String origin) {
    return IMPORT.matcher(origin).find();
  }
}
