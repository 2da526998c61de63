package org.meantime.systems.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.model.Part.Stock;

/** A sound diagram with the models of its parts, all in one unit. */
public final class Plant {
  private static final int MOST_NAMED = 4;
  private static final int MOST_SPARES = 1_000_000;

  private final BlockDiagram diagram;
  private final Models models;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  /** Reads a request's table, and adds its doubts to a result. */
  public Plant(Request request, Result.Builder result) {
    diagram = BlockDiagram.of(request.dataset()).checked();
    diagram.problems().stream()
        .limit(MOST_NAMED)
        .forEach(doubt -> result.caution("idle-block", doubt.message() + "."));
    List<Block> leaves =
        diagram.blocks().stream().filter(block -> !block.isGroup()).toList();
    models = new Models(request, leaves, result);
    Headings.warnOfUnused(diagram, result);
    diagram.blocks().forEach(this::checkCells);
    Map<String, Stock> stocks = stocks(leaves);
    for (Block block : leaves) {
      parts.put(block.name(), part(block, Optional.ofNullable(stocks.get(stockName(block)))));
    }
  }

  public BlockDiagram diagram() {
    return diagram;
  }

  public String unit() {
    return models.unit();
  }

  /** Each part once, in the order of the diagram. */
  public List<Part> parts() {
    return List.copyOf(parts.values());
  }

  public Part part(String name) {
    return parts.get(name);
  }

  /** Whether any part has a life, and not just a fixed reliability. */
  public boolean ages() {
    return parts.values().stream().anyMatch(part -> !part.life().isChance());
  }

  public boolean isRepaired() {
    return parts.values().stream().anyMatch(part -> part.repair().isPresent());
  }

  public boolean has(Kind kind) {
    return diagram.blocks().stream().anyMatch(block -> block.kind() == kind);
  }

  /** Whether it has no gate through which a failure can restore it. */
  public boolean isCoherent() {
    return !has(Kind.NOT) && !has(Kind.XOR);
  }

  /** A few names in quotes for a sentence, and the count of the rest. */
  public static String named(List<String> names) {
    int shown = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size();
    List<String> words = new ArrayList<>();
    names.subList(0, shown).forEach(name -> words.add(Formats.quote(name)));
    if (shown < names.size()) {
      words.add(names.size() - shown + " more");
    }
    return Formats.list(words);
  }

  /** The two junctions of each member of a network in turn, with 0 for the start and 1 the end. */
  public static int[] junctions(Block network) {
    Map<String, Integer> numbers =
        new HashMap<>(Map.of(BlockDiagram.START, 0, BlockDiagram.END, 1));
    int[] ends = new int[2 * network.members().size()];
    for (int i = 0; i < ends.length; i++) {
      Row link = network.members().get(i / 2);
      ends[i] =
          numbers.computeIfAbsent(i % 2 == 0 ? link.from() : link.to(), key -> numbers.size());
    }
    return ends;
  }

  private void checkCells(Block block) {
    if (block.isGroup() && !block.cell(Columns.UNRELIABILITY.id()).isEmpty()) {
      throw models.fault(block, "is a group, so its unreliability follows from its members");
    }
    for (Role role : Columns.SUPPORT) {
      if (!block.cell(role.id()).isEmpty()
          && block.cell(BlockDiagram.REPAIR.id()).isEmpty()) {
        throw models.fault(
            block,
            "has a cell under '" + role.id() + "', but "
                + (block.isGroup() ? "is a group. Give that to its members" : "no repair time"));
      }
    }
  }

  private Part part(Block block, Optional<Stock> stock) {
    Model life = models.life(block);
    Optional<Model> repair = models.duration(block, BlockDiagram.REPAIR);
    if (life.isChance() && repair.isPresent()) {
      throw models.fault(
          block,
          "has a repair time, but a fixed reliability, which does not say how often it fails. Give it a model of life, or clear its repair");
    }
    String age = block.cell(Columns.REPLACE_AT.id());
    Optional<Model> replaceTime = models.duration(block, Columns.REPLACE_TIME);
    if (age.isEmpty() != replaceTime.isEmpty()) {
      throw models.fault(
          block,
          "needs both 'replace-at' and 'replace-time', or neither. The time is 0 if replacing it causes no downtime");
    }
    double replaceAt = age.isEmpty() ? Double.POSITIVE_INFINITY : Models.number(age);
    if (!(replaceAt > 0)) {
      throw models.fault(block, "is replaced at the age " + age + ", which must be above 0");
    }
    return new Part(
        block.name(),
        life,
        repair,
        models.duration(block, Columns.DELAY).orElse(Model.INSTANT),
        stock,
        replaceAt,
        replaceTime.orElse(Model.INSTANT));
  }

  private static String stockName(Block block) {
    String pool = block.cell(Columns.POOL.id());
    return pool.isEmpty() ? block.name() : pool;
  }

  /** Any block of a pool may state its spares and their resupply, but two may not disagree. */
  private Map<String, Stock> stocks(List<Block> leaves) {
    Map<String, List<Block>> users = new LinkedHashMap<>();
    for (Block block : leaves) {
      if (!block.cell(BlockDiagram.REPAIR.id()).isEmpty()) {
        users.computeIfAbsent(stockName(block), key -> new ArrayList<>()).add(block);
      }
    }
    Map<String, Stock> stocks = new HashMap<>();
    users.forEach((name, blocks) -> {
      Optional<Block> counted = stating(blocks, Columns.SPARES);
      Optional<Block> supplied = stating(blocks, Columns.RESUPPLY);
      if (counted.isPresent()) {
        stocks.put(
            name,
            new Stock(
                name,
                spares(counted.get()),
                supplied.flatMap(block -> models.duration(block, Columns.RESUPPLY))));
      } else if (supplied.isPresent() || stating(blocks, Columns.POOL).isPresent()) {
        throw models.fault(
            supplied.orElse(blocks.get(0)),
            "draws on a stock, but 'spares' does not say how many that holds. Write 0 for none");
      }
    });
    return stocks;
  }

  private Optional<Block> stating(List<Block> pool, Role role) {
    List<Block> stating =
        pool.stream().filter(block -> !block.cell(role.id()).isEmpty()).toList();
    for (Block block : stating) {
      if (!block.cell(role.id()).equals(stating.get(0).cell(role.id()))) {
        throw models.fault(
            block,
            "shares a pool with " + Formats.quote(stating.get(0).name())
                + ", but they differ under '" + role.id() + "'. State that of the whole pool");
      }
    }
    return stating.stream().findFirst();
  }

  private int spares(Block block) {
    double spares = Models.number(block.cell(Columns.SPARES.id()));
    if (!(spares >= 0 && spares <= MOST_SPARES && spares == Math.rint(spares))) {
      throw models.fault(block, "needs a whole number of spares, from 0 to a million");
    }
    return (int) spares;
  }
}
