package org.meantime.analysis;

import java.util.List;

/**
 * A column that an analysis needs. The user's column is found by the role's id or by one of its
 * headings, or is named with {@code --column ID=NAME}. The analysis then finds it under the id.
 *
 * @param id lower-case words joined by hyphens
 * @param headings other usual headings, in any letter case
 */
public record Role(String id, String label, Type type, boolean required, List<String> headings) {
  /** What the cells of a role must be. */
  public enum Type {
    /** A number in the dataset's unit of time. */
    TIME,
    NUMBER,
    TEXT,
    /**
     * A number, or a model of lives: a typed distribution, a file, or a fit or dataset of the
     * project. {@link Role#inputOf} leads to the model.
     */
    LIFE_MODEL,
    /** The same, for repair times. */
    REPAIR_MODEL
  }

  public Role {
    if (!id.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("'" + id + "' is not a valid id for a role");
    }
    headings = List.copyOf(headings);
  }

  /** A column that the analysis cannot do without, and in which no cell may be blank. */
  public static Role of(Type type, String id, String label, String... headings) {
    return new Role(id, label, type, true, List.of(headings));
  }

  /** The same role, for a column that may be absent or have blank cells. */
  public Role optional() {
    return new Role(id, label, type, false, headings);
  }

  /**
   * Where a request holds the model that a cell of this role names. Equal cells share one model.
   *
   * @param cell the text of a cell that is neither blank nor a number
   * @return the name of an input, as if {@link Input#model} had declared it
   */
  public String inputOf(String cell) {
    return id + ":" + cell;
  }
}
