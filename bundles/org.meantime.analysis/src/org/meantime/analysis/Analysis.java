package org.meantime.analysis;

import java.util.List;
import org.meantime.data.Dataset;

/**
 * A question that Meantime can answer. Register one as an OSGi service, and it becomes a command,
 * an editor with a form for its options, and a section of reports.
 */
public interface Analysis extends Service {
  /** One sentence on what it answers. */
  String summary();

  /** A paragraph on its method and assumptions, for help and for reports. */
  String method();

  /** The question under which it is listed. */
  default Topic topic() {
    return Topic.OTHER;
  }

  /** The data that it takes. Empty if it needs none. */
  List<Input> inputs();

  /**
   * Whether to offer it for a dataset whose shape it takes. A menu waits for the answer, so take
   * one pass over the rows at most.
   */
  default boolean suits(Dataset dataset) {
    return true;
  }

  /** Whether its results hold a model, so that it is offered to inputs that take one. */
  default boolean yieldsModel() {
    return false;
  }

  /** The options. {@code seed} and {@code where} are added to those of every analysis. */
  List<Option> options(Services services);

  /**
   * Computes the result, off the UI thread.
   *
   * @throws org.meantime.data.InputException if the data or options are wrong
   * @throws NoEstimateException if they are valid but have no answer
   */
  Result run(Request request);
}
