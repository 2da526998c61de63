package org.meantime.systems.internal.psa;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.importer.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads a fault tree in the Open-PSA model exchange format as a table of blocks. */
@Component(service = Importer.class)
public final class OpenPsaImporter implements Importer {
  private static final String TOP = "top-gate";

  @Override
  public String id() {
    return "open-psa";
  }

  @Override
  public String label() {
    return "Open-PSA fault tree";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml", "opsa");
  }

  @Override
  public List<Option> options() {
    return List.of(Option.of(
            Option.Kind.TEXT,
            TOP,
            "Top gate",
            "The gate of a fault tree to read, with all below it.")
        .withHint("The only top")
        .asAdvanced());
  }

  @Override
  public void read(Path file, Options options, Rows rows) throws IOException {
    new FaultTree(Element.read(file)).write(options.has(TOP) ? options.text(TOP) : "", rows);
  }
}
