package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.project.internal.Evidence;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Requirement;
import org.meantime.project.internal.Requirements;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;

/** Asks for a new requirement of some equipment, or for changes to one. */
public final class RequirementDialog {
  private static final String OTHER = "another";
  private static final String ANY = "any";
  private static final List<String> USUAL = List.of("MTBF", "MTTR", "Inherent availability");

  private RequirementDialog() {}

  public static void ask(
      App app, Item equipment, List<Evidence> figures, Optional<Requirement> old) {
    List<String> labels = Stream.of(
            old.map(Requirement::figure).stream(),
            figures.stream().map(each -> each.measure().label()),
            USUAL.stream())
        .flatMap(each -> each)
        .distinct()
        .toList();
    List<Option> form = form(equipment.project(), labels, figures, old);
    Map<String, String> values = new HashMap<>(old.map(Requirement::options).orElse(Map.of()));
    old.ifPresent(stated -> values.put("from", stated.source()));
    values.values().removeIf(String::isEmpty);
    new FormDialog(app, "Requirement of " + equipment.name(), form, values).askAndDo(answer -> {
      Requirement stated = stated(labels, new Options(form, answer));
      equipment
          .owner()
          .edit(project -> Requirements.add(
              old.map(gone -> Requirements.drop(project, equipment.id(), gone)).orElse(project),
              equipment.id(),
              stated));
    });
  }

  private static Requirement stated(List<String> labels, Options options) {
    String chosen = options.text("figure");
    String typed = options.has("label") ? options.text("label") : "";
    String source = options.text("from").equals(ANY) ? "" : options.text("from");
    return Requirement.of(
        chosen.equals(OTHER) ? typed : labels.get(Integer.parseInt(chosen)), options, source);
  }

  private static List<Option> form(
      Project project, List<String> labels, List<Evidence> figures, Optional<Requirement> old) {
    List<Option.Choice> named = new ArrayList<>();
    labels.forEach(label -> named.add(new Option.Choice(Integer.toString(named.size()), label)));
    named.add(new Option.Choice(OTHER, "Another…"));
    List<Option.Choice> sources =
        new ArrayList<>(List.of(new Option.Choice(ANY, "Each analysis here that gives it")));
    Stream.concat(
            figures.stream().map(each -> each.source().id()), old.map(Requirement::source).stream())
        .distinct()
        .filter(id -> !id.isEmpty())
        .forEach(id -> sources.add(
            new Option.Choice(id, project.find(id).map(node -> node.name()).orElse("(deleted)"))));
    List<Option> form = new ArrayList<>();
    form.add(Option.of(
            Option.Kind.CHOICE,
            "figure",
            "Figure",
            "What is required. It is judged as soon as a result gives this figure.")
        .withChoices(named)
        .withDefault("0"));
    form.add(Option.of(
            Option.Kind.TEXT,
            "label",
            "Its name",
            "As a result will name it, such as Reliability at 500 h.")
        .onlyWith("figure", OTHER));
    form.addAll(Requirement.OPTIONS);
    form.add(Option.of(
            Option.Kind.CHOICE,
            "from",
            "Judged by",
            "Where several analyses give the figure, the worst verdict counts, unless you choose one.")
        .withChoices(sources)
        .withDefault(ANY));
    return form;
  }
}
