package org.meantime.workbench;

import java.util.List;

/**
 * What the user is working on. It is the active selection of Eclipse's selection service.
 *
 * @param items those that are selected, or else the project that was last worked on. Empty only if
 *     no project is open
 */
public record Selection(List<ProjectItem> items) {
  public Selection {
    items = List.copyOf(items);
  }

  /**
   * The selected items of one kind.
   *
   * @param kind as {@link ProjectItem#kind} gives it
   * @return them, in order
   */
  public List<ProjectItem> ofKind(String kind) {
    return items.stream().filter(item -> item.kind().equals(kind)).toList();
  }
}
