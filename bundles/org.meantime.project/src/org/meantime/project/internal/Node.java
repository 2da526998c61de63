package org.meantime.project.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * An item of a project's tree.
 *
 * @param parent the id of the equipment that holds it, or empty at the top
 * @param unknown keys of the file that this version does not know, which are written back
 */
public record Node(
    String id, String name, String parent, String notes, Content content, Values unknown) {
  /** What an item is. */
  public sealed interface Content permits Equipment, Data, Setup, Foreign {
    /** The ids of the items that it rests on. */
    default List<String> basis() {
      return List.of();
    }
  }

  /** A system, subsystem or component, as its depth in the tree says. */
  public record Equipment(List<Requirement> requirements) implements Content {
    public Equipment {
      requirements = List.copyOf(requirements);
    }

    public Equipment() {
      this(List.of());
    }
  }

  /** An item of an extension's kind, or of one that this version does not know. */
  public record Foreign(String kind, List<String> basis) implements Content {
    public Foreign {
      basis = List.copyOf(basis);
    }
  }

  public Node withName(String newName) {
    return new Node(id, newName, parent, notes, content, unknown);
  }

  public Node withParent(String newParent) {
    return new Node(id, name, newParent, notes, content, unknown);
  }

  public Node withNotes(String newNotes) {
    return new Node(id, name, parent, newNotes, content, unknown);
  }

  public Node with(Content newContent) {
    return new Node(id, name, parent, notes, newContent, unknown);
  }

  /** The ids of the items that it rests on: an analysis's data and fits, or a dataset's log. */
  public List<String> basis() {
    return content.basis();
  }

  public boolean isEquipment() {
    return content instanceof Equipment;
  }

  public List<Requirement> requirements() {
    return content instanceof Equipment equipment ? equipment.requirements() : List.of();
  }

  /** The ids of all items that it refers to: its basis, and the sources of its requirements. */
  Stream<String> references() {
    return Stream.concat(basis().stream(), requirements().stream().map(Requirement::source))
        .filter(id -> !id.isEmpty());
  }

  public Data data() {
    if (content instanceof Data data) {
      return data;
    }
    throw new InputException(Formats.quote(name) + " is not a dataset");
  }

  public Dataset dataset() {
    return data().dataset(name);
  }

  public Setup setup() {
    if (content instanceof Setup setup) {
      return setup;
    }
    throw new InputException(Formats.quote(name) + " is not an analysis");
  }
}
