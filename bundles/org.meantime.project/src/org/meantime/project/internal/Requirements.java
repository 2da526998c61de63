package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** Edits the requirements of equipment. */
public final class Requirements {
  private Requirements() {}

  /** Adds a requirement. One without a unit takes that of its figure, and keeps it from then on. */
  public static Project add(Project project, String id, Requirement stated) {
    Node node = equipment(project, id);
    if (!stated.source().isEmpty()) {
      project.get(stated.source()).setup();
    }
    List<Evidence> evidence = Judgement.evidence(project, node, stated);
    List<String> units =
        evidence.stream().map(each -> each.measure().unit()).distinct().toList();
    if (stated.unit().isEmpty() && units.size() > 1) {
      throw new InputException(
          stated.figure() + " is given in several units. Say which with --unit");
    }
    if (evidence.stream().anyMatch(Evidence::isShare)
        && (stated.limit() < 0 || stated.limit() > 1)) {
      throw new InputException(stated.figure() + " lies between 0 and 1. Write 95% as 0.95");
    }
    Requirement requirement =
        stated.unit().isEmpty() && units.size() == 1 ? stated.withUnit(units.get(0)) : stated;
    if (node.requirements().contains(requirement)) {
      throw new InputException(Formats.quote(node.name()) + " has this requirement already");
    }
    List<Requirement> all = new ArrayList<>(node.requirements());
    all.add(requirement);
    return project.put(
        node.with(new Node.Equipment(all)),
        "Required of " + Formats.quote(node.name()) + ": " + requirement.describe());
  }

  public static Project drop(Project project, String id, Requirement requirement) {
    Node node = equipment(project, id);
    List<Requirement> all = new ArrayList<>(node.requirements());
    all.remove(requirement);
    return project.put(
        node.with(new Node.Equipment(all)),
        "No longer required of " + Formats.quote(node.name()) + ": " + requirement.describe());
  }

  /** Drops each requirement on a figure. There must be one. */
  public static Project dropAll(Project start, String id, String figure) {
    Node node = equipment(start, id);
    Project project = start;
    for (Requirement requirement : node.requirements()) {
      project = requirement.isOn(figure) ? drop(project, id, requirement) : project;
    }
    if (project == start) {
      throw new InputException(
          Formats.quote(node.name()) + " has no requirement on " + Formats.quote(figure));
    }
    return project;
  }

  private static Node equipment(Project project, String id) {
    Node node = project.get(id);
    if (!node.isEquipment()) {
      throw new InputException(
          Formats.quote(node.name()) + " is not equipment, and has no requirements");
    }
    return node;
  }
}
