package org.meantime.systems.internal.psa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.meantime.data.Formats;

/** The events and parameters that a model defines, and the rules by which names find them. */
final class Definitions {
  /**
   * One definition.
   *
   * @param name its name, with the path of its containers before it if it is private
   * @param scope that path, ending in a dot, or empty
   */
  record Definition(String name, String scope, Element element) {
    boolean isGate() {
      return element.is("define-gate");
    }
  }

  private static final Set<String> EVENTS =
      Set.of("define-gate", "define-basic-event", "define-house-event");

  /** These would change a fault tree's probability, so passing over them would mislead. */
  private static final Map<String, String> REFUSED = Map.of(
      "define-CCF-group",
      "Common-cause groups are not read. Write each common cause as a basic event of its own",
      "define-substitution",
      "Substitutions are not read. Write them into the gates",
      "define-alignment",
      "Alignments of phases are not read. Give one tree for each phase",
      "include",
      "Other files are never opened. Put the tree and its data in one file");

  private final Map<String, Definition> events = new HashMap<>();
  private final Map<String, Definition> parameters = new HashMap<>();
  private final Map<String, Definition> gates = new LinkedHashMap<>();
  private final Set<String> passedOver = new TreeSet<>();

  Definitions(Element root) {
    gather(root, "", false);
  }

  List<Definition> gates() {
    return new ArrayList<>(gates.values());
  }

  /** The kinds of element that are no part of a fault tree, such as event trees. */
  List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  boolean hasEvent(String name) {
    return events.containsKey(name);
  }

  /** What a reference means: a definition of its own container, or else a public one or a path. */
  Definition find(Element reference, String scope) {
    Map<String, Definition> known = reference.is("parameter") ? parameters : events;
    String name = reference.attribute("name");
    String key = known.containsKey(name) && !known.containsKey(scope + name) ? name : scope + name;
    if (!known.containsKey(key)) {
      throw reference.fault("the " + reference.tag().replace('-', ' ') + " " + Formats.quote(name)
          + " is not defined. The tree and its data must be in one file");
    }
    return known.get(key);
  }

  private void gather(Element container, String scope, boolean hidden) {
    for (Element element : container.children()) {
      String role = element.attributes().getOrDefault("role", "");
      boolean isPrivate = role.isEmpty() ? hidden : role.equals("private");
      if (REFUSED.containsKey(element.tag())) {
        throw element.fault(REFUSED.get(element.tag()));
      } else if (element.is("define-fault-tree") || element.is("define-component")) {
        gather(element, scope + element.attribute("name") + ".", isPrivate);
      } else if (element.is("model-data")) {
        gather(element, "", false);
      } else if (EVENTS.contains(element.tag())) {
        define(events, element, scope, isPrivate);
      } else if (element.is("define-parameter")) {
        define(parameters, element, scope, isPrivate);
      } else {
        passedOver.add("<" + element.tag() + ">");
      }
    }
  }

  private void define(
      Map<String, Definition> known, Element element, String scope, boolean isPrivate) {
    String path = scope + element.attribute("name");
    Definition definition =
        new Definition(isPrivate ? path : element.attribute("name"), scope, element);
    if (known.containsKey(path) || known.containsKey(definition.name())) {
      throw element.fault(Formats.quote(definition.name()) + " is defined twice");
    }
    known.put(path, definition);
    known.put(definition.name(), definition);
    if (definition.isGate()) {
      gates.put(definition.name(), definition);
    }
  }
}
