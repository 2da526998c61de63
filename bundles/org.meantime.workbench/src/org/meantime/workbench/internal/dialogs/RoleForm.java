package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Option;
import org.meantime.analysis.Services;
import org.meantime.importer.internal.Header;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Meaning;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.importer.internal.log.Log;
import org.meantime.workbench.internal.forms.OptionForm;

/**
 * The wizard's choice of a column for each role: the reader's own roles, and those that analyses
 * declare.
 */
final class RoleForm {
  private static final String PREFIX = "role-";
  private static final List<Meaning> ALWAYS_SHOWN =
      List.of(Meaning.TIME, Meaning.STATE, Meaning.COUNT);

  private final Map<String, String> labels;
  private final List<String> headings;
  private final OptionForm form;

  /** It starts from the roles that some options state. */
  RoleForm(
      Composite parent,
      Services services,
      Understood understood,
      Map<String, String> options,
      Consumer<String> help,
      Runnable changed) {
    labels = labels(services);
    headings = understood.headings();
    Set<String> found =
        understood.reading().map(reading -> reading.roles().keySet()).orElse(Set.of());
    List<Option.Choice> choices = new ArrayList<>(
        List.of(new Option.Choice("auto", "Automatic"), new Option.Choice("none", "No column")));
    IntStream.range(0, headings.size())
        .forEach(i -> choices.add(new Option.Choice(Integer.toString(i + 1), headings.get(i))));
    boolean log =
        understood.reading().filter(reading -> Log.isRead(reading.options())).isPresent();
    List<Option> fields = new ArrayList<>();
    labels.forEach((id, label) -> {
      Option field = Option.of(
              Option.Kind.CHOICE,
              PREFIX + id,
              label,
              "The column to read as " + label.toLowerCase(Locale.ROOT) + ".")
          .withChoices(choices)
          .withDefault("auto");
      boolean usual = found.contains(id)
          || !log && ALWAYS_SHOWN.stream().anyMatch(meaning -> meaning.id().equals(id));
      fields.add(usual ? field.inGroup("Columns") : field.asAdvanced());
    });
    form = new OptionForm(parent, fields, Optional.empty(), help, changed);
    form.nameFold("More columns");
    Map<String, String> stated = new LinkedHashMap<>();
    ReadingOptions.of(options).pairs("column").forEach((role, name) -> {
      OptionalInt index = understood.header().orElseThrow().find(name);
      if (index.isPresent() || name.equals("none")) {
        stated.put(
            PREFIX + role, index.isPresent() ? Integer.toString(index.getAsInt() + 1) : name);
      }
    });
    form.setValues(stated);
  }

  /** The label of each role, by its id. */
  static Map<String, String> labels(Services services) {
    Map<String, String> labels = new LinkedHashMap<>();
    Arrays.stream(Meaning.values()).forEach(meaning -> labels.put(meaning.id(), meaning.label()));
    Imports.roles(services).forEach(role -> labels.putIfAbsent(role.id(), role.label()));
    return labels;
  }

  List<String> headings() {
    return headings;
  }

  /** The reading option that says what was chosen. */
  Map<String, String> options() {
    Map<String, String> roles = new LinkedHashMap<>();
    form.values()
        .forEach((role, column) -> roles.put(
            role.substring(PREFIX.length()),
            column.equals("none")
                ? column
                : Header.reference(headings.get(Integer.parseInt(column) - 1))));
    return roles.isEmpty() ? Map.of() : Map.of("column", ReadingOptions.columns(roles));
  }

  /** Names the column that the reader gave each role that was left to it. */
  void show(Map<String, String> found) {
    labels
        .keySet()
        .forEach(id -> form.nameFirstChoice(
            PREFIX + id,
            found.containsKey(id) && !form.values().containsKey(PREFIX + id)
                ? "Automatic: " + found.get(id)
                : "Automatic"));
  }
}
