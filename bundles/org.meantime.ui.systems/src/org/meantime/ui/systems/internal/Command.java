package org.meantime.ui.systems.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;

/**
 * Something that the user can ask for. Its key, its menu entry and its button all come from this.
 *
 * @param key a character in lower case or a key code, with any modifiers. 0 for none
 * @param icon the name of its button's icon, or empty for no button
 */
record Command(String label, int key, String icon, BooleanSupplier enabled, Runnable action) {
  String keyName() {
    return key == 0 ? "" : Action.convertAccelerator(key);
  }

  void run() {
    if (enabled.getAsBoolean()) {
      action.run();
    }
  }
}
