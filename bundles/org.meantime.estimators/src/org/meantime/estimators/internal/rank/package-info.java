/** Plotting positions, rank regression and the method of moments. */
@NonNullByDefault
package org.meantime.estimators.internal.rank;

import org.eclipse.jdt.annotation.NonNullByDefault;
