package org.meantime.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.internal.CsvWriter;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a dataset as one table, or a result as its findings and tables with blank lines between.
 */
@Component(service = Exporter.class)
public final class CsvExporter extends NamedService implements Exporter {
  public CsvExporter() {
    super("csv", "CSV", 40);
  }

  @Override
  public void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    if (!document.marking().isEmpty()) {
      line(out, document.marking());
    }
    for (Document.Section section : document.sections()) {
      Result result = section.result();
      if (!Reports.isData(section)) {
        writeResult(section, out);
      }
      for (Dataset dataset : result.datasets()) {
        CsvWriter.write(dataset, out);
      }
    }
    out.flush();
  }

  private static void writeResult(Document.Section section, Writer out) throws IOException {
    line(out, section.heading());
    for (Document.Fact fact : Reports.record(section)) {
      line(out, fact.label(), fact.text());
    }
    for (Table table : section.result().tables()) {
      line(out);
      line(out, table.title());
      line(out, table.columns().toArray());
      for (List<Object> row : table.rows()) {
        line(out, row.toArray());
      }
      if (!table.note().isEmpty()) {
        line(out, table.note());
      }
    }
    line(out);
  }

  private static void line(Writer out, Object... cells) throws IOException {
    CsvWriter.row(
        Arrays.stream(cells)
            .map(cell -> {
              if (cell instanceof Number number) {
                return Double.isNaN(number.doubleValue())
                    ? "n/a"
                    : Formats.exact(number.doubleValue());
              }
              return CsvWriter.text(String.valueOf(cell));
            })
            .toList(),
        out);
  }
}
