/** Repairable systems: the power-law process and the mean cumulative function. */
@NonNullByDefault
package org.meantime.repairable.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
