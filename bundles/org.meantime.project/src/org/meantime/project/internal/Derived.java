package org.meantime.project.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.Provenance;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.importer.internal.log.Derivation;
import org.meantime.importer.internal.log.Log;

/** Datasets that follow a maintenance log: made from it, and made again whenever it changes. */
public final class Derived {
  /** The options that say what to take from a log. */
  public static final List<Option> OPTIONS = Stream.concat(
          Stream.of(ReadingOptions.HOLDS, ReadingOptions.UNIT), ReadingOptions.OF_LOGS.stream())
      .toList();

  /** A project, and the item of it that was asked for. */
  public record Found(Project project, Node node) {}

  private Derived() {}

  /** What a log gives for an input, with these options. */
  public static Data of(Node log, Contents wanted, Map<String, String> given) {
    if (!log.data().isLog()) {
      throw new InputException(Formats.quote(log.name())
          + " is not a maintenance log. Import its file with --holds log");
    }
    Options options = ReadingOptions.of(given);
    Derivation.Derived derived = Derivation.of(
        Log.of(log.dataset(), log.data().source().options()),
        Holds.stated(options).map(Holds::contents).orElse(wanted),
        options);
    Map<String, String> kept = new LinkedHashMap<>(given);
    kept.put(Holds.OPTION, Holds.of(derived.dataset().contents()).id());
    Provenance provenance = new Provenance(
        "",
        derived.leftOut(),
        derived.notes().stream().map(note -> log.name() + ": " + note).toList());
    String origin = "Follows the log " + Formats.quote(log.name()) + " ("
        + log.data().source().origin() + ")";
    return Data.of(
        derived.dataset(), new Source(origin, kept, List.of(), provenance, false, log.id()));
  }

  /** "Log: lives of SEAL". */
  public static String name(Node log, Data derived) {
    String part = derived.source().options().getOrDefault("part", Derivation.ALL);
    return log.name() + ": " + derived.contents().description()
        + (part.equals(Derivation.ALL) ? "" : " of " + part);
  }

  /**
   * The dataset that follows a log in this way, which is added beside the log unless it is there.
   */
  public static Found place(Project project, Node log, Data derived) {
    Optional<Node> existing = followers(project.nodes(), log.id()).stream()
        .filter(node -> node.data().source().options().equals(derived.source().options()))
        .findFirst();
    Project grown =
        existing.isPresent() ? project : project.add(log.parent(), name(log, derived), derived);
    return new Found(grown, existing.orElse(grown.newest()));
  }

  /** A dataset as it is, or else what an input of an analysis needs of a log. */
  public static Found forInput(
      Project project, Node data, Analysis analysis, String input, Map<String, String> given) {
    Optional<Contents> wanted = analysis.inputs().stream()
        .filter(each -> each.name().equals(input))
        .map(Input::contents)
        .findFirst();
    boolean log = data.content() instanceof Data known && known.isLog();
    if (!log && !given.isEmpty() && analysis.inputs().size() == 1) {
      throw new InputException("--" + given.keySet().iterator().next()
          + " is for maintenance logs, and " + Formats.quote(data.name()) + " is not one");
    }
    return log && wanted.filter(contents -> contents != Contents.TABLE).isPresent()
        ? place(project, data, of(data, wanted.get(), given))
        : new Found(project, data);
  }

  /** The datasets that follow a log, each as it is now that the log has changed. */
  static List<Node> again(Collection<Node> nodes, Node log) {
    return followers(nodes, log.id()).stream()
        .map(node -> {
          try {
            return node.with(
                of(log, node.data().contents(), node.data().source().options()));
          } catch (InputException e) {
            throw new InputException(
                Formats.quote(node.name()) + " could no longer follow the log. " + Texts.cause(e),
                e);
          }
        })
        .toList();
  }

  private static List<Node> followers(Collection<Node> nodes, String log) {
    return nodes.stream()
        .filter(
            node -> node.content() instanceof Data data && data.source().log().equals(log))
        .toList();
  }
}
