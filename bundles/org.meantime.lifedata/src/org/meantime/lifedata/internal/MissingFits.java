package org.meantime.lifedata.internal;

import java.util.List;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.estimators.Ranking;

/** Reports the families of a ranking that have no estimate. */
public record MissingFits(Ranking ranking, Wording words) {
  public List<Values> values() {
    return ranking.failures().entrySet().stream()
        .map(e -> new Values().put("distribution", e.getKey().id()).put("reason", e.getValue()))
        .toList();
  }

  /** The prefix goes before its title. */
  public Table.Builder table(String prefix) {
    Table.Builder table = Table.titled(
            prefix + "Models without an estimate", "Distribution", "Reason")
        .asDetail();
    ranking
        .failures()
        .forEach((family, reason) -> table.row(family.label(), words.sentence(reason)));
    return table;
  }
}
