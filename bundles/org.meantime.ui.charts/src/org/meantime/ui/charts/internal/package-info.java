/** Figures on screen, in SWTChart. */
@NonNullByDefault
package org.meantime.ui.charts.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
