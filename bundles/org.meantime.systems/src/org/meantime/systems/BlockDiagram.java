package org.meantime.systems;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meantime.analysis.Role;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.plot.Figure;
import org.meantime.systems.internal.diagram.BlockTable;
import org.meantime.systems.internal.diagram.Layout;
import org.meantime.systems.internal.diagram.Sheets;
import org.meantime.systems.internal.diagram.Structure;

/**
 * The structure of a system, read from a table with a row for each place of a block. A name on
 * several rows is one block, so groups form a graph, not always a tree. A half-finished diagram can
 * be held, drawn and changed: call {@link #checked} before solving one. It is immutable.
 */
public final class BlockDiagram {
  /** The name of a block. */
  public static final Role BLOCK = Role.of(Role.Type.TEXT, "block", "Block");

  /** The group that holds it, or blank for the top. */
  public static final Role PARENT = Role.of(Role.Type.TEXT, "parent", "Parent").optional();

  /** What a group needs of its members: the word of a {@link Kind}, or a number. */
  public static final Role NEEDS = Role.of(Role.Type.TEXT, "needs", "Needs").optional();

  /** One of the two junctions that a member of a network joins. */
  public static final Role FROM = Role.of(Role.Type.TEXT, "from", "From").optional();

  /** The other junction. */
  public static final Role TO = Role.of(Role.Type.TEXT, "to", "To").optional();

  /** A part's model of life, or its fixed reliability. */
  public static final Role LIFE = Role.of(Role.Type.LIFE_MODEL, "life", "Life").optional();

  /** A part's model of repair times. */
  public static final Role REPAIR =
      Role.of(Role.Type.REPAIR_MODEL, "repair", "Repair").optional();

  /** The columns above, in their usual order. */
  public static final List<Role> ROLES = List.of(BLOCK, PARENT, NEEDS, FROM, TO, LIFE, REPAIR);

  /** The junction at which a network begins. */
  public static final String START = "start";

  /** The junction that a network must reach. */
  public static final String END = "end";

  /** The most rows that a diagram may have. */
  public static final int MOST_ROWS = 200_000;

  /** The most levels of groups within groups. */
  public static final int MOST_LEVELS = 500;

  /** When a block works. */
  public enum Kind {
    /** It is no group, and works as its life says. */
    PART(""),
    /** While all its members work: a series. */
    ALL("all"),
    /** While any member works: active parallel. */
    ANY("any"),
    /** While {@link Block#needed} members work. */
    AT_LEAST(""),
    /** Its members take over from one another, cold, in their order. */
    STANDBY("standby"),
    /** While working members join {@link #START} to {@link #END}, each in either direction. */
    PATH("path"),
    /** While its one member has failed. */
    NOT("not"),
    /** Unless an odd number of its members has failed, as under a fault tree's xor gate. */
    XOR("xor");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    /**
     * How the table says it.
     *
     * @return the cell of {@link #NEEDS}, or empty for a part and for a number
     */
    public String word() {
      return word;
    }
  }

  /**
   * One place of a block.
   *
   * @param block its name
   * @param parent the group that holds it there, or empty for the top
   * @param from a junction of a network, or empty
   * @param to the other junction, or empty
   * @param cells the row's other cells that are not blank, by their headings in lower case
   */
  public record Row(
      String block, String parent, String from, String to, Map<String, String> cells) {
    /** Copies the cells. */
    public Row {
      cells = Map.copyOf(cells);
    }
  }

  /**
   * A part or a group, wherever it is used.
   *
   * @param name its name
   * @param kind when it works
   * @param needed how many members must work under {@link Kind#AT_LEAST}, and otherwise 0
   * @param members the rows whose parent it is, in order
   * @param places how many rows it has
   * @param cells what any of its rows says of it, by the headings in lower case
   */
  public record Block(
      String name,
      Kind kind,
      int needed,
      List<Row> members,
      int places,
      Map<String, String> cells) {
    /** Copies the members and the cells. */
    public Block {
      members = List.copyOf(members);
      cells = Map.copyOf(cells);
    }

    /**
     * Tells groups from parts.
     *
     * @return whether it has members, or says what it needs of them
     */
    public boolean isGroup() {
      return kind != Kind.PART;
    }

    /**
     * Says what a group needs.
     *
     * @return such as "series" or "2 of 3", or empty for a part
     */
    public String rule() {
      return switch (kind) {
        case ALL -> "series";
        case ANY -> "parallel";
        case AT_LEAST -> needed + " of " + members.size();
        case PATH -> "network";
        case PART, STANDBY, NOT, XOR -> kind.word();
      };
    }

    /**
     * Says how a part fails.
     *
     * @return its life, or else its fixed chance of failure in words, or empty
     */
    public String model() {
      String life = cell(LIFE.id());
      String chance = cell("unreliability");
      return life.isEmpty() && !chance.isEmpty() ? "Fails with " + chance : life;
    }

    /**
     * Reads a cell.
     *
     * @param column a heading in lower case, such as the id of {@link #LIFE}
     * @return its text, or empty
     */
    public String cell(String column) {
      return cells.getOrDefault(column, "");
    }
  }

  /**
   * Something wrong with the structure.
   *
   * @param block the block at fault, or empty if there is none
   * @param message a sentence that names the block and the cause
   * @param fatal whether it leaves the system undefined, or is only likely to be a slip
   */
  public record Problem(String block, String message, boolean fatal) {}

  private final BlockTable table;
  private final Structure structure;

  private BlockDiagram(BlockTable table) {
    this.table = table;
    this.structure = new Structure(table.rows());
  }

  /**
   * Tells a block table from other data.
   *
   * @param dataset any dataset
   * @return whether it has columns of blocks and of their parents
   */
  public static boolean recognises(Dataset dataset) {
    return BlockTable.recognises(dataset);
  }

  /**
   * Reads a table, however unfinished. Excluded rows play no part, and are kept.
   *
   * @param dataset with the columns of {@link #ROLES}, of which only the first is required
   * @return its diagram
   * @throws InputException if it has no column of blocks, a row with no name, or too many rows
   */
  public static BlockDiagram of(Dataset dataset) {
    return new BlockDiagram(BlockTable.read(dataset));
  }

  /**
   * Writes the table.
   *
   * @return a dataset with the name, the unit and the further columns of the one that was read
   */
  public Dataset toDataset() {
    return table.write();
  }

  /**
   * The places of the blocks.
   *
   * @return the rows that are neither blank nor excluded, in order
   */
  public List<Row> rows() {
    return table.rows();
  }

  /**
   * Changes the diagram.
   *
   * @param rows all its new rows. A cell under a new heading adds a column
   * @return the changed diagram
   * @throws InputException if a row has no name, or there are too many
   */
  public BlockDiagram withRows(List<Row> rows) {
    return new BlockDiagram(table.withRows(rows));
  }

  /**
   * Every block once.
   *
   * @return members before their groups, in the order of a depth-first walk from the top
   */
  public List<Block> blocks() {
    return structure.blocks();
  }

  /**
   * Looks for a block.
   *
   * @param name its exact name
   * @return the block, if there is one
   */
  public Optional<Block> find(String name) {
    return structure.find(name);
  }

  /**
   * Gets a block, such as a member of a group.
   *
   * @param name its exact name
   * @return the block
   * @throws InputException if there is none
   */
  public Block block(String name) {
    return find(name)
        .orElseThrow(
            () -> new InputException(table.name() + " has no block " + Formats.quote(name)));
  }

  /**
   * The block that stands for the whole system.
   *
   * @return the first block with no parent
   * @throws InputException if there is none
   */
  public Block top() {
    for (Row row : rows()) {
      if (row.parent().isEmpty()) {
        return block(row.block());
      }
    }
    throw new InputException(table.name() + " has no top: a block whose parent is blank");
  }

  /**
   * What is wrong with the structure. Lives and repairs are for the solver to check.
   *
   * @return the problems, the fatal ones first
   */
  public List<Problem> problems() {
    return structure.problems();
  }

  /**
   * Requires a structure that can be solved: one top, no cycle, and groups that can work.
   *
   * @return this diagram
   * @throws InputException with its first fatal problem
   */
  public BlockDiagram checked() {
    if (!problems().isEmpty() && problems().get(0).fatal()) {
      throw new InputException(table.name() + ": " + problems().get(0).message());
    }
    return this;
  }

  /**
   * Lays it out, however unfinished. What the top does not hold is drawn below it.
   *
   * @param folded the groups to draw as single boxes
   * @param width past which a series goes on in a new line. A large diagram takes more
   * @return the places of its boxes and wires
   */
  public Drawing draw(Set<String> folded, double width) {
    return Layout.whole(this, folded, width);
  }

  /**
   * Draws it for a result, in sheets that can be read on a page. Groups that do not fit are folded,
   * and the most important of those get sheets of their own.
   *
   * @param importance the criticality of each part by its name, or none
   * @return the figure "diagram", and perhaps "diagram-2" and a few more
   * @throws InputException if it has no top
   */
  public List<Figure> toFigures(Map<String, Double> importance) {
    return Sheets.of(this, Shading.of(this, importance));
  }
}
