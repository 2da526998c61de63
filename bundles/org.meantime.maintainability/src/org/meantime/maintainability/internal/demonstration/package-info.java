/** Maintainability demonstration by the methods of MIL-STD-471A, and the choice of its tasks. */
@NonNullByDefault
package org.meantime.maintainability.internal.demonstration;

import org.eclipse.jdt.annotation.NonNullByDefault;
