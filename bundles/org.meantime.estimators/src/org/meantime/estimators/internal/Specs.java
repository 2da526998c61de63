package org.meantime.estimators.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Services;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.bounds.Member;

/** Between the members of installed families and the plain values of a {@link ModelSpec}. */
public final class Specs {
  private Specs() {}

  public static ModelSpec of(
      String name, Member estimate, List<Member> draws, String unit, String origin) {
    Map<Family, List<Member>> byFamily = draws.stream()
        .collect(Collectors.groupingBy(Member::family, LinkedHashMap::new, Collectors.toList()));
    List<Member> own = byFamily.getOrDefault(estimate.family(), List.of());
    byFamily.remove(estimate.family());
    // Only a rival's draws matter, so the middle one stands for its estimate.
    List<ModelSpec> rivals = byFamily.values().stream()
        .map(members -> of(name, members.get(members.size() / 2), members, unit, origin))
        .toList();
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (Parameter parameter : estimate.family().parameters()) {
      parameters.put(parameter.name(), estimate.values()[parameters.size()]);
    }
    List<List<Double>> values = own.stream()
        .<List<Double>>map(draw -> Arrays.stream(draw.values()).boxed().toList())
        .toList();
    return new ModelSpec(name, estimate.family().id(), parameters, unit, origin, values, rivals);
  }

  public static Member estimate(ModelSpec spec, Services services) {
    return members(spec, List.of(List.copyOf(spec.parameters().values())), services)
        .get(0);
  }

  /** Its own draws, and then those of its rivals. */
  public static List<Member> draws(ModelSpec spec, Services services) {
    return Stream.concat(Stream.of(spec), spec.rivals().stream())
        .flatMap(each -> members(each, each.draws(), services).stream())
        .toList();
  }

  private static List<Member> members(ModelSpec spec, List<List<Double>> sets, Services services) {
    Family family = family(spec.family(), services);
    int[] places = places(family, List.copyOf(spec.parameters().keySet()));
    try {
      return sets.stream()
          .map(set ->
              Member.checked(family, Arrays.stream(places).mapToDouble(set::get).toArray()))
          .toList();
    } catch (InputException e) {
      throw new InputException("In the " + family.id() + " model, " + Texts.cause(e), e);
    }
  }

  private static Family family(String id, Services services) {
    return services.find(Family.class, id).orElseThrow(() -> {
      List<String> installed =
          services.all(Family.class).stream().map(Family::id).toList();
      return new InputException("The distribution " + Formats.quote(id)
          + " is not installed. Install the extension that provides it, or choose from "
          + String.join(", ", installed));
    });
  }

  /** Where each of the family's parameters stands among the given ones, whatever their case. */
  private static int[] places(Family family, List<String> given) {
    List<String> needed = family.parameters().stream().map(Parameter::name).toList();
    List<String> lower =
        given.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    int[] places = needed.stream()
        .mapToInt(name -> given.contains(name)
            ? given.indexOf(name)
            : lower.indexOf(name.toLowerCase(Locale.ROOT)))
        .toArray();
    if (given.size() != needed.size() || Arrays.stream(places).anyMatch(place -> place < 0)) {
      throw new InputException("The " + family.id() + " model needs " + Formats.list(needed)
          + ", but has " + (given.isEmpty() ? "no parameters" : Formats.list(given)));
    }
    return places;
  }
}
