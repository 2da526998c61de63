package org.meantime.systems.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Role;
import org.meantime.analysis.Role.Type;
import org.meantime.systems.BlockDiagram;

/** The columns of a table of blocks, beyond those of its structure. */
public final class Columns {
  static final Role UNRELIABILITY =
      Role.of(Type.NUMBER, "unreliability", "Fixed chance of failure").optional();
  static final Role DELAY =
      Role.of(Type.REPAIR_MODEL, "delay", "Delay before repair").optional();
  static final Role SPARES = Role.of(Type.NUMBER, "spares", "Spares in stock").optional();
  static final Role POOL = Role.of(Type.TEXT, "pool", "Pool of spares").optional();
  static final Role RESUPPLY =
      Role.of(Type.REPAIR_MODEL, "resupply", "Resupply time").optional();
  static final Role REPLACE_AT =
      Role.of(Type.TIME, "replace-at", "Replace at age").optional();
  static final Role REPLACE_TIME =
      Role.of(Type.REPAIR_MODEL, "replace-time", "Time to replace").optional();

  /** Those that mean nothing for a block without a repair. */
  static final List<Role> SUPPORT =
      List.of(DELAY, SPARES, POOL, RESUPPLY, REPLACE_AT, REPLACE_TIME);

  private Columns() {}

  public static Role[] all() {
    return Stream.of(BlockDiagram.ROLES, List.of(UNRELIABILITY), SUPPORT)
        .flatMap(List::stream)
        .toArray(Role[]::new);
  }
}
