package org.meantime.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.extensions.internal.Extension;
import org.meantime.extensions.internal.Extensions;

/** Lists, installs and removes extensions. */
record ExtensionsCommand(Extensions extensions, Terminal terminal) implements Command {
  @Override
  public String name() {
    return "extensions";
  }

  @Override
  public String summary() {
    return "Lists, installs and removes extensions.";
  }

  @Override
  public void run(List<String> arguments) {
    Verb.dispatch(
        name(),
        List.of(
            new Verb(
                name(),
                "list",
                "",
                "Lists the extensions, and why any is not running.",
                List.of(Outputs.JSON),
                terminal,
                this::list),
            new Verb(
                name(),
                "install",
                "JAR",
                "Installs an OSGi bundle for this user.",
                List.of(),
                terminal,
                given -> {
                  Extension installed =
                      extensions.install(Arguments.path(given.words().get(0)));
                  terminal.line("Installed " + installed.name() + " " + installed.version() + ".");
                }),
            new Verb(
                name(),
                "remove",
                "NAME",
                "Removes an extension. Projects keep the results that it made.",
                List.of(),
                terminal,
                given -> {
                  extensions.remove(given.words().get(0));
                  terminal.line("Removed " + given.words().get(0) + ".");
                })),
        arguments.isEmpty() ? List.of("list") : arguments,
        terminal);
  }

  private void list(Arguments arguments) {
    Table.Builder table = Table.titled("Extensions", "Name", "Version", "State");
    List<Values> values = new ArrayList<>();
    for (Extension e : extensions.list()) {
      table.row(
          e.name(), e.version(), e.problem().isEmpty() ? "running" : "not running: " + e.problem());
      values.add(new Values()
          .put("name", e.name())
          .put("version", e.version())
          .put("file", e.jar().toString())
          .put("running", e.problem().isEmpty())
          .put("problem", e.problem()));
    }
    Result.Builder result = new Result.Builder()
        .finding(Formats.count(values.size(), "extension") + " installed.")
        .table(table);
    result.values().put("extensions", values);
    terminal.result(result.build(), arguments.options(List.of(Outputs.JSON)).flag("json"));
  }
}
