package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Request;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * The data of a regression, with its design.
 *
 * @param profiles none where each unit had one setting throughout. Else a condition's setting has
 *     one more number, the place of its profile.
 */
record Study(Dataset data, Records records, Design design, List<Profile> profiles, Held held) {
  /** The most conditions that are treated as the levels of a planned test. */
  private static final int MOST_LEVELS = 60;

  private static final int MOST_PROFILED = 200;
  private static final int RAMP_SAMPLES = 16;

  /** @param sorted whether to sort the rows however many they are, as a bootstrap needs */
  static Study of(Request request, List<Stress> declared, boolean sorted) {
    Dataset data = counted(request.dataset());
    if (declared.isEmpty()) {
      throw new InputException(askForStresses(data));
    }
    Optional<Dataset> table = request.datasets(Profile.INPUT).stream().findFirst();
    declared.forEach(stress -> checkColumn(stress, table));
    Stresses stresses = Stresses.of(declared, data);
    Optional<ProfileReader> reader = table.map(rows -> new ProfileReader(rows, data, stresses));
    List<Profile> profiles = reader.map(ProfileReader::profiles).orElse(List.of());
    Stream<double[]> columns = IntStream.range(0, stresses.size())
        .mapToObj(i -> reader.filter(known -> known.gives(i)).isPresent()
            ? new double[data.rows()]
            : stresses.read(i, data));
    double[][] settings = Stream.concat(
            columns, reader.map(known -> known.assign(profiles)).stream())
        .toArray(double[][]::new);
    Records records = new RecordReader(data, settings).read(sorted);
    if (reader.isPresent() && records.conditions() > MOST_PROFILED) {
      throw new InputException("With --profile, the units may have at most " + MOST_PROFILED
          + " different combinations of a profile and constant stresses");
    }
    reader.ifPresent(known -> known.check(records, profiles));
    if (records.failures() == 0) {
      throw new NoEstimateException(
          data.name()
              + " has no failures, so it cannot show how life depends on stress. To show a reliability from survivors alone, use plan");
    }
    Held held =
        Held.of(request.options(), Term.all(stresses, request.options().list("interaction")));
    Design design = Design.of(stresses, held.terms(), visited(stresses, records, profiles));
    design.aliased().stream().findFirst().ifPresent(term -> {
      throw new NoEstimateException(
          whyAliased(term, stresses, visited(stresses, records, profiles)));
    });
    return new Study(data, records, design, profiles, held);
  }

  private static Dataset counted(Dataset data) {
    Rows rows = Rows.of(data).check();
    boolean all = !data.has(Dataset.COUNT)
        || IntStream.range(0, data.rows()).allMatch(row -> rows.count(row) > 0);
    Dataset kept = all ? data : data.filter(row -> rows.count(row) > 0);
    if (kept.rows() == 0) {
      throw new InputException(data.name() + " has no units: every count is 0");
    }
    return kept;
  }

  /** Whether a column is part of the records themselves, and so cannot be a stress. */
  static boolean isOfLife(String column) {
    return Stream.of(
            Dataset.TIME,
            Dataset.STATE,
            Dataset.COUNT,
            Dataset.ENTRY,
            Dataset.LOWER,
            Dataset.UPPER,
            Dataset.TRUNCATION)
        .anyMatch(column::equalsIgnoreCase);
  }

  private static void checkColumn(Stress stress, Optional<Dataset> table) {
    if (isOfLife(stress.column())) {
      throw new InputException("--stress names " + Formats.quote(stress.column())
          + ", which is part of the life data and not a stress");
    }
    if (stress.relation() == Relation.FACTOR
        && table.filter(rows -> rows.has(stress.column())).isPresent()) {
      throw new InputException("A factor cannot change in a --profile. Write "
          + Formats.quote(stress.column()) + " as 0 and 1, with the linear relation");
    }
  }

  private static String askForStresses(Dataset data) {
    List<String> others = data.columns().stream()
        .map(Column::name)
        .filter(name -> !isOfLife(name))
        .limit(20)
        .map(Formats::quote)
        .toList();
    return "Say what life depends on with --stress COLUMN=RELATION, where the relation is "
        + Formats.list(Stream.of(Relation.values()).map(Relation::id).toList(), "or") + ". "
        + data.name()
        + (others.isEmpty()
            ? " has no column of stresses, so they must come from a --profile"
            : " has " + Formats.list(others));
  }

  private static String whyAliased(Term term, Stresses stresses, Settings settings) {
    double[] setting = new double[stresses.size()];
    boolean constant = IntStream.range(0, settings.conditions())
            .mapToDouble(condition -> term.at(settings.setting(condition, setting)))
            .distinct()
            .limit(2)
            .count()
        == 1;
    String cause = constant
        ? " is the same for all units, so its effect cannot be found."
        : " changes only together with the other terms in this data, so its effect cannot be told from theirs.";
    return Formats.quote(term.name()) + cause
        + " Leave it out, or hold its coefficient at a known value with --param " + term.name()
        + "=VALUE";
  }

  /** The settings that some unit lived through. Ramps give a few each. */
  private static Settings visited(Stresses stresses, Records records, List<Profile> profiles) {
    if (profiles.isEmpty()) {
      return records;
    }
    List<double[]> settings = new ArrayList<>();
    for (int condition = 0; condition < records.conditions(); condition++) {
      double[] constant = records.setting(condition);
      double end = records.of(condition).mapToDouble(records::end).max().orElseThrow();
      for (Profile.Step step : profiles.get((int) constant[stresses.size()]).steps()) {
        int samples = step.isRamp() ? RAMP_SAMPLES : 1;
        double length = Math.min(end, step.end()) - step.start();
        for (int i = 0; i < samples && length > 0 && !step.isRest(stresses); i++) {
          settings.add(
              step.setting(stresses, constant, step.start() + length * (i + 0.5) / samples));
        }
      }
    }
    if (settings.isEmpty()) {
      throw new InputException("No unit spent any time under stress");
    }
    return Settings.of(settings);
  }

  Settings visited() {
    return visited(stresses(), records, profiles);
  }

  Stresses stresses() {
    return design.stresses();
  }

  boolean isProfiled() {
    return !profiles.isEmpty();
  }

  Profile profile(int condition) {
    return profiles.get((int) records.setting(condition)[stresses().size()]);
  }

  /** Whether the units fall into a few groups that were each treated alike. */
  boolean isGrouped() {
    int groups = records.conditions();
    return groups <= MOST_LEVELS && records.units() >= (groups <= 16 ? 2 : 10) * groups;
  }

  /** Whether those groups are levels of constant stress. */
  boolean hasLevels() {
    return isGrouped() && !isProfiled();
  }

  /** Whether a pass over the data is costly, and large-sample results are as good as exact. */
  boolean isLarge() {
    return records.size() > 50_000 && records.failures() > Math.max(5000, 100 * design.size());
  }

  Study with(Records others) {
    return new Study(data, others, design, profiles, held);
  }

  Study with(Design other) {
    return new Study(data, records, other, profiles, held);
  }

  /** The same with squares and products of the stresses, as far as the data can tell them apart. */
  Study curved() {
    return with(design.with(Term.curvature(stresses()).stream().limit(30).toList(), visited()));
  }
}
