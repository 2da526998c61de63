package org.meantime.project.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes the copy of an item refer to the copies of the items that its original refers to. */
final class Copies {
  private Copies() {}

  static Node.Content of(Node.Content content, UnaryOperator<String> copy) {
    if (content instanceof Setup setup) {
      Map<String, List<String>> inputs = new LinkedHashMap<>(setup.inputs());
      inputs.replaceAll((input, ids) -> ids.stream().map(copy).toList());
      return setup.with(inputs, setup.options());
    }
    if (content instanceof Data data) {
      Map<String, String> links = new LinkedHashMap<>(data.source().links());
      links.replaceAll((text, id) -> copy.apply(id));
      return data.with(data.source().withLog(copy.apply(data.source().log())).withLinks(links));
    }
    if (content instanceof Node.Foreign foreign) {
      return new Node.Foreign(foreign.kind(), foreign.basis().stream().map(copy).toList());
    }
    return new Node.Equipment(((Node.Equipment) content)
        .requirements().stream()
            .map(requirement -> requirement.withSource(copy.apply(requirement.source())))
            .toList());
  }
}
