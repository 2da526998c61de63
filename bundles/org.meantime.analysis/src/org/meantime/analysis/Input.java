package org.meantime.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.meantime.data.Shape;

/**
 * Data that an analysis takes. The input named {@link #DATA} is a command's FILE argument, and any
 * other is given as {@code --NAME FILE}.
 */
public record Input(String name, String label, Arity arity, Set<Shape> shapes) {
  public static final String DATA = "data";

  /** How many datasets an input takes. */
  public enum Arity {
    ONE,
    OPTIONAL,
    ONE_OR_MORE
  }

  public Input {
    shapes = Collections.unmodifiableSet(EnumSet.copyOf(shapes));
  }

  /** The input named {@link #DATA}. */
  public static Input data(Arity arity, Shape... shapes) {
    return new Input(DATA, "Data", arity, Set.of(shapes));
  }

  /** One dataset of times or intervals. */
  public static Input lifeData() {
    return data(Arity.ONE, Shape.TIMES, Shape.INTERVALS);
  }
}
