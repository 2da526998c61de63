package org.meantime.analysis;

import java.util.List;

/**
 * A question that Meantime can answer. Register one as an OSGi service, and it becomes a command,
 * an editor with a form for its options, and a section of reports.
 */
public interface Analysis extends Service {
  /** One sentence on what it answers. */
  String summary();

  /** A paragraph on its method and assumptions, for help and for reports. */
  String method();

  List<Input> inputs();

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
