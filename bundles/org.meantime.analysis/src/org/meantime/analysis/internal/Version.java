package org.meantime.analysis.internal;

/** The version of Meantime, which results and reports record. */
public final class Version {
  public static final String NUMBER = "1.0.0";

  private Version() {}
}
