package org.meantime.workbench;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Service;

/**
 * A page of the preferences. Register one as an OSGi service. The workbench makes its form, checks
 * and keeps its values, and gives them through {@link Workbench#preferences}.
 */
public interface PreferencePage extends Service {
  /** The settings, declared as an analysis declares its options. */
  List<Option> options();
}
