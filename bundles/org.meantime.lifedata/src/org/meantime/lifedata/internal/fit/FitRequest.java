package org.meantime.lifedata.internal.fit;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Part;
import org.meantime.lifedata.internal.Wording;
import org.meantime.montecarlo.Trials;

/**
 * A request for the fit analysis as typed values, but for its data and its {@link Fitting}.
 *
 * @param source the name of the first dataset
 * @param shown the family to show in place of the recommended one
 * @param given which of the choices that change the advice were made
 * @param trials with a count of 0 where the user did not say
 */
record FitRequest(
    String source,
    Wording words,
    Questions questions,
    Optional<Family> shown,
    Set<Given> given,
    Trials trials,
    Progress progress,
    boolean wantsFigures,
    boolean wantsModels) {
  /** Choices that the findings and warnings take account of. */
  enum Given {
    FAMILIES,
    HELD_PARAMETERS,
    ROUNDING,
    UNBIAS,
    GROUPS,
    SEVERAL_SAMPLES
  }

  static FitRequest of(Request request) {
    Options options = request.options();
    Map<Given, Boolean> choices = Map.of(
        Given.FAMILIES, options.has("dist"),
        Given.HELD_PARAMETERS, options.has("param"),
        Given.ROUNDING, options.has("rounding"),
        Given.UNBIAS, options.flag("unbias"),
        Given.GROUPS, options.has("group"),
        Given.SEVERAL_SAMPLES, Part.areAskedFor(request) || options.has("mode"));
    return new FitRequest(
        request.dataset().name(),
        Wording.of(request),
        Questions.of(options),
        options.has("show")
            ? Optional.of(request.services().get(Family.class, options.text("show")))
            : Optional.empty(),
        choices.keySet().stream().filter(choices::get).collect(Collectors.toSet()),
        Trials.of(request, 0),
        request.progress(),
        request.wantsFigures(),
        request.wantsModels());
  }

  boolean has(Given choice) {
    return given.contains(choice);
  }

  Trials bootstrapTrials() {
    return trials.count() == 0 ? trials.withCount(Bounds.USUAL_TRIALS) : trials;
  }
}
