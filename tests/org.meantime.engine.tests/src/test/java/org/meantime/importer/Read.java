package org.meantime.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Purpose;
import org.meantime.importer.internal.Reading;
import org.meantime.testing.Engine;

/** Reads text in which " / " stands for a line break, and a backquote for a quotation mark. */
final class Read {
  private Read() {}

  /** As an analysis would, or as a project does if none is named. */
  static Reading of(String analysis, String text, Map<String, String> options) {
    Purpose purpose = analysis.isEmpty()
        ? Purpose.ANY
        : new Purpose(
            Optional.of(Engine.SERVICES.get(Analysis.class, analysis).inputs().get(0)),
            List.of(),
            "");
    Imports imports = new Imports(Engine.SERVICES, options, purpose);
    return imports.understand(imports.sheet(
        "data.csv", text.replace(" / ", "\n").replace("\\t", "\t").replace('`', '"')));
  }

  /** With options such as "unit=h column=time=q". */
  static Reading of(String analysis, String text, String options) {
    return of(analysis, text, Engine.options(options == null ? "" : options));
  }

  static List<Observation> lives(String clean) {
    return LifeData.of(Engine.data(clean)).observations();
  }

  /** The included rows of some columns, as in "A 10 F, A 30 E". */
  static String rows(Dataset dataset, String... columns) {
    Dataset kept = dataset.included();
    return IntStream.range(0, kept.rows())
        .mapToObj(row -> Arrays.stream(columns)
            .map(column -> kept.column(column).text(row))
            .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(", "));
  }
}
