package org.meantime.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.meantime.data.Contents;
import org.meantime.data.Shape;

/**
 * Data that an analysis takes. The input named {@link #DATA} is a command's FILE argument, and any
 * other is given as {@code --NAME FILE}.
 *
 * @param contents what a file is read as, where it could be read as several things
 * @param takesModel whether a fitted or typed distribution may be given in place of data
 * @param roles the columns that it needs, beyond those that its shapes imply
 */
public record Input(
    String name,
    String label,
    Arity arity,
    Set<Shape> shapes,
    Contents contents,
    List<Role> roles,
    boolean takesModel) {
  public static final String DATA = "data";

  /** How many datasets an input takes. */
  public enum Arity {
    ONE,
    OPTIONAL,
    ONE_OR_MORE
  }

  public Input {
    shapes = Collections.unmodifiableSet(EnumSet.copyOf(shapes));
    roles = List.copyOf(roles);
  }

  /**
   * An input of histories if the shapes include them, of a table if they allow nothing else, and
   * else of lives.
   */
  public Input(String name, String label, Arity arity, Set<Shape> shapes) {
    this(name, label, arity, shapes, usualContents(shapes), List.of(), false);
  }

  /** An input of a plain table with these columns. It is never read as life data. */
  public static Input table(String name, String label, Arity arity, Role... roles) {
    return new Input(name, label, arity, Set.of(Shape.OTHER)).withRoles(roles);
  }

  /**
   * An input of a distribution. The user gives a fit of the project or types one, which
   * {@link Request#models} then holds, or gives life data to fit, which {@link Request#datasets}
   * holds.
   *
   * @param name its flag without the dashes
   * @param label its name in the form
   * @param arity one, or optional
   * @return an input of lives, unless {@link #holding} says otherwise
   */
  public static Input model(String name, String label, Arity arity) {
    return new Input(name, label, arity, lifeData().shapes(), Contents.LIVES, List.of(), true);
  }

  /** The same input, for data of another kind, such as repair times. */
  public Input holding(Contents wanted) {
    return new Input(name, label, arity, shapes, wanted, roles, takesModel);
  }

  /** The same input, with these further columns. */
  public Input withRoles(Role... needed) {
    return new Input(name, label, arity, shapes, contents, List.of(needed), takesModel);
  }

  /** The input named {@link #DATA}. */
  public static Input data(Arity arity, Shape... shapes) {
    return new Input(DATA, "Data", arity, Set.of(shapes));
  }

  /** One dataset of times or intervals. */
  public static Input lifeData() {
    return data(Arity.ONE, Shape.TIMES, Shape.INTERVALS);
  }

  private static Contents usualContents(Set<Shape> shapes) {
    if (shapes.equals(Set.of(Shape.OTHER))) {
      return Contents.TABLE;
    }
    return shapes.contains(Shape.HISTORIES) && !shapes.contains(Shape.OTHER)
        ? Contents.HISTORIES
        : Contents.LIVES;
  }
}
