/** Datasets and tables on screen, in NatTable. */
@NonNullByDefault
package org.meantime.ui.grid.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
