package org.meantime.systems.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Part.Stock;
import org.meantime.systems.internal.model.Plant;

/**
 * A diagram as arrays. The parts come first, by name, so that a seed's numbers do not depend on the
 * order of the rows. Each group comes after its members.
 */
final class Wiring {
  static final int NO_STOCK = -1;

  final List<Part> parts;
  final List<Stock> stocks;
  final int[] stockOf;
  final int top;
  final Kind[] kinds;
  final int[][] members;
  final int[][] parents;

  /** How many members must work, in a group that only counts them. */
  final int[] needed;

  /** For a network, the two junctions of each member in turn. */
  final int[][] ends;

  Wiring(Plant plant) {
    parts = plant.parts().stream().sorted(Comparator.comparing(Part::name)).toList();
    stocks = parts.stream().flatMap(part -> part.stock().stream()).distinct().toList();
    Map<Stock, Integer> shelves = new HashMap<>();
    stocks.forEach(stock -> shelves.put(stock, shelves.size()));
    stockOf = parts.stream()
        .mapToInt(part -> part.stock().map(shelves::get).orElse(NO_STOCK))
        .toArray();
    List<Block> blocks = new ArrayList<>();
    parts.forEach(part -> blocks.add(plant.diagram().block(part.name())));
    plant.diagram().blocks().stream().filter(Block::isGroup).forEach(blocks::add);
    Map<String, Integer> numbers = new HashMap<>();
    blocks.forEach(block -> numbers.put(block.name(), numbers.size()));
    top = numbers.get(plant.diagram().top().name());
    kinds = blocks.stream().map(Block::kind).toArray(Kind[]::new);
    members = blocks.stream()
        .map(block ->
            block.members().stream().mapToInt(row -> numbers.get(row.block())).toArray())
        .toArray(int[][]::new);
    needed = blocks.stream().mapToInt(Wiring::needed).toArray();
    ends = blocks.stream()
        .map(block -> block.kind() == Kind.PATH ? Plant.junctions(block) : new int[0])
        .toArray(int[][]::new);
    List<IntStream.Builder> above =
        blocks.stream().map(block -> IntStream.builder()).toList();
    for (int group = 0; group < members.length; group++) {
      for (int member : members[group]) {
        above.get(member).add(group);
      }
    }
    parents = above.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
  }

  /** The most junctions of any network. */
  int junctions() {
    return Arrays.stream(ends).flatMapToInt(Arrays::stream).max().orElse(0) + 1;
  }

  private static int needed(Block block) {
    return switch (block.kind()) {
      case ALL -> block.members().size();
      case AT_LEAST -> block.needed();
      default -> 1;
    };
  }
}
