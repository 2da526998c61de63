/** Changes to the rows of a diagram, which know nothing of the screen. */
@NonNullByDefault
package org.meantime.ui.systems.internal.edits;

import org.eclipse.jdt.annotation.NonNullByDefault;
