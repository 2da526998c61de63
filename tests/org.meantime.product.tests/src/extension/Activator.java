package com.example.more;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Service;
import org.meantime.analysis.Services;
import org.meantime.distributions.Family;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.meantime.importer.Importer;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * The kinds of service that the example lacks, written against the API alone, and faulty ones
 * beside them.
 */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    context.registerService(Estimator.class, new FromFirst(), null);
    context.registerService(GoodnessTest.class, new Last(), null);
    context.registerService(Importer.class, new Slashes(), null);
    context.registerService(Exporter.class, new Findings(), null);
    if (Boolean.getBoolean("faulty")) {
      context.registerService(Estimator.class, new Faulty(), null);
      context.registerService(GoodnessTest.class, new Faulty(), null);
      context.registerService(Analysis.class, new Faulty(), null);
      context.registerService(Importer.class, new Faulty(), null);
    }
  }

  @Override
  public void stop(BundleContext context) {}

  private interface Named extends Service {
    @Override
    default String id() {
      return label().toLowerCase(Locale.ROOT);
    }

    @Override
    default String label() {
      return getClass().getSimpleName();
    }
  }

  /** The first of n exponential lives has a mean of one nth. */
  private record FromFirst() implements Named, Estimator {
    @Override
    public Fitter prepare(Family family, FitSettings settings) {
      if (!family.id().equals("exponential")) {
        throw new NoEstimateException("it is for the exponential");
      }
      return data -> new double[] {data.units() * data.firstFailure()};
    }
  }

  private record Last() implements Named, GoodnessTest {
    @Override
    public Statistic prepare(FittedSample observed, Options options) {
      return sample -> sample.distribution().cdf(sample.data().lastTime());
    }
  }

  private record Slashes() implements Named, Importer {
    @Override
    public List<String> extensions() {
      return List.of("sl");
    }

    @Override
    public void read(Path file, Options options, Rows rows) throws IOException {
      for (String cell : Files.readString(file).strip().split("/")) {
        rows.add(1, List.of(cell));
      }
    }
  }

  private record Findings() implements Named, Exporter {
    @Override
    public void write(Document document, OutputStream out) throws IOException {
      out.write(
          document.sections().get(0).result().findings().get(0).getBytes(StandardCharsets.UTF_8));
    }
  }

  private record Faulty() implements Named, Estimator, GoodnessTest, Analysis, Importer {
    @Override
    public Fitter prepare(Family family, FitSettings settings) {
      throw new IllegalStateException("no fitter");
    }

    @Override
    public Statistic prepare(FittedSample observed, Options options) {
      throw new IllegalStateException("no statistic");
    }

    @Override
    public List<Option> options() {
      return List.of();
    }

    @Override
    public List<Option> options(Services services) {
      throw new IllegalStateException("no options");
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public String method() {
      return "";
    }

    @Override
    public List<Input> inputs() {
      return List.of();
    }

    @Override
    public Result run(Request request) {
      return null;
    }

    @Override
    public List<String> extensions() {
      return null;
    }

    @Override
    public void read(Path file, Options options, Rows rows) {}
  }
}
