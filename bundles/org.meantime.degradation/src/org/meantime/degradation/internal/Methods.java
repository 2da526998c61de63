package org.meantime.degradation.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.degradation.internal.paths.HandedOn;
import org.meantime.degradation.internal.paths.Life;
import org.meantime.degradation.internal.paths.Population;
import org.meantime.degradation.internal.paths.PseudoTimes;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.distributions.Family;

/** Fits a study by the method that the user chose, or by the usual one for it. */
record Methods(Options options, Services services) {
  static final String PSEUDO = "pseudo";
  static final String RANDOM_EFFECTS = "random-effects";

  private static final List<String> OF_TIMES = List.of("lognormal", "weibull");
  private static final List<String> HANDED_ON = List.of("lognormal", "weibull", "loglogistic");

  static String idOf(Wear wear) {
    if (wear instanceof PseudoTimes) {
      return PSEUDO;
    }
    return wear.study().readings().destructive() ? Preparation.DESTRUCTIVE : RANDOM_EFFECTS;
  }

  /** Such as "random effects", to follow "by". */
  static String describe(Wear wear) {
    if (wear instanceof PseudoTimes times) {
      return "pseudo failure times (" + times.life().family().label() + ")";
    }
    return wear.study().readings().destructive() ? "one reading of each unit" : "random effects";
  }

  Wear fit(Study study) {
    if (options.has("method")) {
      return fit(study, options.text("method"));
    }
    if (study.readings().destructive()) {
      return new Population(study);
    }
    if (needsPseudoTimes(study)) {
      return fit(study, PSEUDO);
    }
    Population normal = new Population(study);
    return Skew.of(normal).isClear()
        ? attempt(study, PSEUDO).filter(Methods::isSound).orElse(normal)
        : normal;
  }

  /** Whether skewed rates made pseudo times the default. */
  boolean choseForSkew(Wear wear) {
    return wear instanceof PseudoTimes && !options.has("method") && !needsPseudoTimes(wear.study());
  }

  /** Only pseudo times are fitted by a distribution, so naming one asks for them. */
  private boolean needsPseudoTimes(Study study) {
    return options.has("dist") || Population.obstacle(study).isPresent();
  }

  private static boolean isSound(Wear wear) {
    return wear instanceof PseudoTimes times && times.noiseShare() <= Checks.NOISY;
  }

  Wear fit(Study study, String method) {
    return method.equals(PSEUDO)
        ? new PseudoTimes(study, families(OF_TIMES), services)
        : new Population(study);
  }

  /** Nothing where the method has no estimate. */
  Optional<Wear> attempt(Study study, String method) {
    try {
      return Optional.of(fit(study, method));
    } catch (NoEstimateException | InputException e) {
      return Optional.empty();
    }
  }

  /** The member of a family that stands for a fit's life in other analyses. */
  Optional<Life.OfFamily> handedOn(Wear wear) {
    List<Family> families = families(HANDED_ON);
    if (!(wear instanceof PseudoTimes)
        && families
            .get(0)
            .asLocationScale()
            .filter(scaled -> scaled.sigmaIndex() >= 0)
            .isEmpty()) {
      throw new InputException(
          "With --method " + idOf(wear)
              + ", --dist names the family that is handed on, which needs a location and a spread, such as lognormal");
    }
    return HandedOn.closest(wear.life(), families);
  }

  private List<Family> families(List<String> usual) {
    return (options.has("dist") ? List.of(options.text("dist")) : usual)
        .stream().map(id -> services.get(Family.class, id)).toList();
  }
}
