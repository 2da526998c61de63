package org.meantime.estimators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.internal.Numbers;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.Prior;
import org.meantime.estimators.internal.bounds.Posterior;

/** The method that weighs a prior with the data. It is no service, since it needs its prior. */
public record Bayes(Prior known) implements Estimator {
  private static final String ID = "bayes";
  private static final String LABEL = "Bayes, with a prior";

  private static final Option PRIOR = Option.of(
          Option.Kind.PAIRS,
          "prior",
          "Prior",
          "What like units have shown: shape=LOW,HIGH for a Weibull, or sigma=LOW,HIGH for a lognormal. You are 99% sure that it lies between the two.")
      .withHint("As in shape=2,5")
      .onlyWith("method", ID);

  public static List<Option> offeredIn(List<Option> options) {
    List<Option> offered = new ArrayList<>();
    for (Option option : options) {
      if (option.name().equals("method")) {
        List<Option.Choice> methods = new ArrayList<>(option.choices());
        methods.add(new Option.Choice(ID, LABEL));
        offered.addAll(List.of(option.withChoices(methods), PRIOR));
      } else {
        offered.add(option);
      }
    }
    return offered;
  }

  /** The method with its prior, if that is what the user chose. */
  static Optional<Estimator> chosen(Options options) {
    boolean given = options.asMap().containsKey(PRIOR.name());
    if (!options.text("method").equals(ID)) {
      if (given) {
        throw new InputException("--prior needs --method bayes");
      }
      return Optional.empty();
    }
    if (!given || options.pairs(PRIOR.name()).size() > 1) {
      throw new InputException(
          "--method bayes needs one --prior, such as shape=2,5: the range in which you are 99% sure that the Weibull shape lies");
    }
    if (options.has("param")) {
      throw new InputException(
          "--param does not go with --method bayes. Give either a value with --param, or a range with --prior");
    }
    Map.Entry<String, String> pair =
        options.pairs(PRIOR.name()).entrySet().iterator().next();
    String[] ends = pair.getValue().split(",", -1);
    double high = ends.length == 2 ? Numbers.parse(ends[1].strip()) : Double.NaN;
    return Optional.of(new Bayes(new Prior(pair.getKey(), Numbers.parse(ends[0].strip()), high)));
  }

  /** The first family of positive times whose spread the prior speaks of. */
  static Family usualFamily(Prior prior, List<Family> families) {
    return families.stream()
        .filter(family -> family.isPositive() && spreadOf(family).equals(prior.parameter()))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--prior is on shape (Weibull) or sigma (lognormal), not "
                + Formats.quote(prior.parameter()) + ". The scale is left to the data"));
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public Optional<Prior> prior() {
    return Optional.of(known);
  }

  @Override
  public Fitter prepare(Family family, FitSettings settings) {
    return data -> posterior(family, settings, data).values();
  }

  Posterior posterior(Family family, FitSettings settings, LifeData data) {
    String spread = spreadOf(family);
    if (spread.isEmpty()) {
      throw new NoEstimateException(
          "a prior is only for families of a location and a spread, such as the Weibull and the lognormal");
    }
    if (!spread.equals(known.parameter())) {
      throw new NoEstimateException(
          "its prior must be on " + spread + ", not on " + Formats.quote(known.parameter()));
    }
    if (!settings.fixed().isEmpty() || !Settings.of(settings).rounding().isNone()) {
      throw new NoEstimateException("a prior goes with neither held parameters nor rounding");
    }
    Existence.requireNoRightTruncation(data);
    Existence.requireSupport(family, data, false);
    return new Posterior(family.asLocationScale().orElseThrow(), known, data);
  }

  /** The name of the parameter that can take a prior, or empty. */
  private static String spreadOf(Family family) {
    return family
        .asLocationScale()
        .map(LocationScaleFamily::sigmaIndex)
        .filter(index -> index >= 0)
        .map(index -> family.parameters().get(index).name())
        .orElse("");
  }
}
