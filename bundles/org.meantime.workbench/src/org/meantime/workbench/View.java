package org.meantime.workbench;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Service;
import org.meantime.data.Dataset;

/**
 * A view of the selected dataset. Register one as an OSGi service, and it appears in the Window
 * menu.
 */
public interface View extends Service {
  /**
   * Fills a parent that has a fill layout, on the UI thread.
   *
   * @return a listener for the selected dataset, which is also called on the UI thread
   */
  Consumer<Optional<Dataset>> create(Composite parent);
}
