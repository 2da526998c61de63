package org.meantime.analysis.internal;

import org.meantime.analysis.Service;

/** A service whose name and place are given to its constructor. */
public abstract class NamedService implements Service {
  private final String id;
  private final String label;
  private final int order;

  protected NamedService(String id, String label, int order) {
    this.id = id;
    this.label = label;
    this.order = order;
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
}
