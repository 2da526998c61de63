/** Figures as plain values, which the screen, reports and the project file all share. */
@NonNullByDefault
package org.meantime.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
