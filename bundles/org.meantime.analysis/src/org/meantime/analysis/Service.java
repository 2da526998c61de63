package org.meantime.analysis;

/** What every kind of OSGi service in Meantime has. Implementations must be thread-safe. */
public interface Service {
  /** The name in commands and project files: lower case with hyphens, and never changed. */
  String id();

  /** The name that users read. */
  String label();

  /** The place in lists, lowest first. Ours are below 1000. */
  default int order() {
    return 1000;
  }
}
