package org.meantime.workbench;

import org.meantime.analysis.Service;
import org.meantime.data.InputException;

/**
 * An entry of the main menu. Register one as an OSGi service. Its methods are called on the UI
 * thread.
 */
public interface MenuEntry extends Service {
  /** The menus. Entries of Edit and Analyse are in the context menu of the projects too. */
  enum Place {
    FILE,
    EDIT,
    ANALYSE,
    HELP
  }

  /** The menu that it is in. */
  Place place();

  /**
   * Asked whenever the menu opens.
   *
   * @param selection what the user is working on
   * @return whether it can be chosen
   */
  default boolean isEnabled(Selection selection) {
    return true;
  }

  /**
   * Does what the user has chosen.
   *
   * @param selection one for which it is enabled
   * @param workbench what else it may need
   * @throws InputException to tell the user why it cannot be done
   */
  void run(Selection selection, Workbench workbench);
}
