package org.meantime.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Service;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.distributions.Family;
import org.meantime.importer.internal.Imports;

/** The engine outside OSGi: the services that the bundles declare, and short ways to call them. */
public final class Engine {
  public static final Path ROOT = Path.of(System.getProperty("meantime.root"));
  public static final Services SERVICES = with();
  public static final Values REFERENCE = json("/reference.json");

  private Engine() {}

  /** The declared components, and some more. */
  public static Services with(Service... more) {
    List<Object> all = new ArrayList<>(components());
    all.addAll(List.of(more));
    return new Services() {
      @Override
      public <T extends Service> List<T> all(Class<T> kind) {
        return all.stream()
            .filter(kind::isInstance)
            .map(kind::cast)
            .sorted(Comparator.comparingInt(Service::order))
            .toList();
      }
    };
  }

  public static Family family(String id) {
    return SERVICES.get(Family.class, id);
  }

  /**
   * A dataset from text, in which "/" may stand for a line break, with options as on a command
   * line.
   */
  public static Dataset data(String text) {
    Imports imports = new Imports(SERVICES, Map.of());
    return imports
        .understand(imports.sheet("data.csv", text.replace(" / ", "\n")))
        .accept();
  }

  public static Dataset times(double... times) {
    return Dataset.of("times", "", List.of(NumberColumn.of(Dataset.TIME, times)));
  }

  public static Dataset example(String name) {
    return new Imports(SERVICES, Map.of())
        .read(ROOT.resolve("examples/" + name + ".csv"))
        .accept();
  }

  /** One of the datasets in reference.json. */
  public static Dataset reference(String name) {
    return data(REFERENCE.text("data." + name));
  }

  /** Runs a line such as "fit dist=weibull at=10", with figures. */
  public static Result run(String line, Dataset... data) {
    return run(SERVICES, line, Map.of(Input.DATA, List.of(data)));
  }

  public static Result run(Services services, String line, Map<String, List<Dataset>> data) {
    String[] words = line.split(" ", 2);
    return new Runner(services, Progress.NONE, true)
        .run(
            services.get(Analysis.class, words[0]),
            data,
            options(words.length > 1 ? words[1] : ""));
  }

  public static Values values(String line, Dataset... data) {
    return run(line, data).values();
  }

  /** Options from words such as "dist=weibull param=shape=2". */
  public static Map<String, String> options(String words) {
    Map<String, String> options = new LinkedHashMap<>();
    Arrays.stream(words.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.split("=", 2))
        .forEach(pair -> options.put(pair[0], pair[1]));
    return options;
  }

  /** The message with which bad input is refused. */
  public static String refusal(String line, Dataset... data) {
    return assertThrows(InputException.class, () -> run(line, data)).getMessage();
  }

  /** The reason why no estimate exists. */
  public static String noEstimate(String line, Dataset... data) {
    return assertThrows(NoEstimateException.class, () -> run(line, data)).reason();
  }

  public static double[] numbers(Values values, String path) {
    return values.list(path, Number.class).stream()
        .mapToDouble(Number::doubleValue)
        .toArray();
  }

  /** The values as JSON text, for comparing two results whole. */
  public static String text(Values values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Json.write(values, out, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Values json(String resource) {
    try (InputStream in = Engine.class.getResourceAsStream(resource)) {
      return Json.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Object> components() {
    List<Object> components = new ArrayList<>();
    try {
      for (URL url :
          Collections.list(Engine.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
        try (InputStream in = url.openStream()) {
          String header =
              String.valueOf(new Manifest(in).getMainAttributes().getValue("Service-Component"));
          for (MatchResult name : Pattern.compile("OSGI-INF/(org\\.meantime[\\w.]+)\\.xml")
              .matcher(header)
              .results()
              .toList()) {
            components.add(Class.forName(name.group(1)).getConstructor().newInstance());
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return components;
  }
}
