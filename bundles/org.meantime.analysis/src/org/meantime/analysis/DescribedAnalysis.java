package org.meantime.analysis;

import java.util.List;

/** A base for an analysis, which leaves only its options and its work to be written. */
public abstract class DescribedAnalysis implements Analysis {
  private final String id;
  private final String label;
  private final int order;
  private final String summary;
  private final String method;
  private final List<Input> inputs;

  /**
   * Describes the analysis.
   *
   * @param id its command, and its name in project files, which must never change
   * @param label its name in menus
   * @param order its place in lists, lowest first
   * @param summary one sentence on the question that it answers
   * @param method a paragraph on how it answers, for help and reports
   * @param inputs the datasets and models that it takes
   */
  protected DescribedAnalysis(
      String id, String label, int order, String summary, String method, Input... inputs) {
    this.id = id;
    this.label = label;
    this.order = order;
    this.summary = summary;
    this.method = method;
    this.inputs = List.of(inputs);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final int order() {
    return order;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final String method() {
    return method;
  }

  @Override
  public final List<Input> inputs() {
    return inputs;
  }
}
