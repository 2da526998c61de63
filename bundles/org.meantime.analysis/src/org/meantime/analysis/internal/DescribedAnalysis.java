package org.meantime.analysis.internal;

import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;

/** An analysis whose name, texts and inputs are given to its constructor. */
public abstract class DescribedAnalysis extends NamedService implements Analysis {
  private final String summary;
  private final String method;
  private final List<Input> inputs;

  protected DescribedAnalysis(
      String id, String label, int order, String summary, String method, Input... inputs) {
    super(id, label, order);
    this.summary = summary;
    this.method = method;
    this.inputs = List.of(inputs);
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
