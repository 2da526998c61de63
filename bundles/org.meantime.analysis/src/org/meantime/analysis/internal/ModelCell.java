package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;

/**
 * A cell of a table that stands for a model, with all cells that equal it.
 *
 * @param text a typed distribution, or the name of a file or an item
 * @param heading of its column
 * @param place of the first such cell, in words
 * @param input under which the analysis finds the model
 */
public record ModelCell(String text, String heading, String place, Input input) {
  /** The distinct models that the included rows of a dataset give to the roles of an input. */
  public static List<ModelCell> of(Input input, Dataset dataset) {
    List<ModelCell> cells = new ArrayList<>();
    for (Role role : input.roles().stream().filter(ModelCell::holdsModels).toList()) {
      RoleColumns.choose(role, dataset.columns(), Column::name, dataset.name())
          .filter(TextColumn.class::isInstance)
          .ifPresent(column -> cells.addAll(of(input, role, column, dataset)));
    }
    return cells;
  }

  /** Whether the cell of a row is neither blank, nor a number, nor a percentage. */
  public static boolean isModel(Column column, int row) {
    return !column.text(row).isBlank()
        && Double.isNaN(column.number(row))
        && !column.text(row).strip().matches("\\d+([.,]\\d+)?\\h*%");
  }

  public boolean isTyped() {
    return ModelSpec.isTyped(text);
  }

  /** Finds the cell's model or data. A refusal is told with the cell's place. */
  public <T> T finding(Supplier<T> search) {
    try {
      return search.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  private static List<ModelCell> of(Input input, Role role, Column column, Dataset dataset) {
    Optional<Column> names = input.roles().stream()
        .filter(each -> each.type() == Role.Type.TEXT && each.required())
        .findFirst()
        .flatMap(each -> RoleColumns.choose(each, dataset.columns(), Column::name, dataset.name()));
    Contents contents =
        role.type() == Role.Type.REPAIR_MODEL ? Contents.REPAIR_TIMES : Contents.LIVES;
    Set<String> seen = new HashSet<>();
    List<ModelCell> cells = new ArrayList<>();
    for (int row = 0; row < column.size(); row++) {
      String text = column.text(row);
      if (isModel(column, row) && !dataset.exclusions().containsKey(row) && seen.add(text)) {
        String whose = names.isPresent() ? " of " + Formats.quote(names.get().text(row)) : "";
        String label = role.label() + whose;
        cells.add(new ModelCell(
            text,
            column.name(),
            dataset.place(row) + ", the " + role.id() + whose,
            Input.model(role.inputOf(text), label, Input.Arity.ONE).holding(contents)));
      }
    }
    return cells;
  }

  private static boolean holdsModels(Role role) {
    return role.type() == Role.Type.LIFE_MODEL || role.type() == Role.Type.REPAIR_MODEL;
  }
}
