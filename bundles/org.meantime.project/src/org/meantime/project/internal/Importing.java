package org.meantime.project.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meantime.analysis.Services;
import org.meantime.importer.internal.EarlierReading;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.Sheet;

/**
 * Reads a file for a project, for the wizard and the command line alike.
 *
 * @param target the dataset that it is to be appended to, if any
 */
public record Importing(Services services, Optional<Node> target) {
  /** The options to begin with: those of the last file, but for its date. */
  public Map<String, String> remembered() {
    Map<String, String> options =
        new LinkedHashMap<>(target.map(node -> node.data().source().options()).orElse(Map.of()));
    options.remove("as-of");
    return options;
  }

  /** The reader for these options, of which the key is not the reader's. */
  public Imports reader(Map<String, String> options) {
    return new Imports(services, forReader(options));
  }

  public Reading read(Map<String, String> options, Function<Imports, Sheet> cells) {
    target.ifPresent(Project::requireEditable);
    if (target.filter(node -> node.data().source().earlier()).isPresent()) {
      return EarlierReading.of(target.get().dataset(), services, forReader(options), cells);
    }
    Imports imports = reader(options);
    return imports.understand(cells.apply(imports));
  }

  private Map<String, String> forReader(Map<String, String> options) {
    Map<String, String> reading = new LinkedHashMap<>(options);
    reading.remove(Updates.KEY.name());
    target
        .map(Node::data)
        .filter(data -> !data.source().earlier())
        .ifPresent(
            data -> reading.putIfAbsent(Holds.OPTION, Holds.of(data.contents()).id()));
    return reading;
  }
}
