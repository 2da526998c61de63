package org.meantime.cli.internal;

import java.util.List;

/** Something that the first argument can name. */
interface Command {
  String name();

  String summary();

  /** Runs with the remaining arguments, or prints its help if they ask for that. */
  void run(List<String> arguments);
}
