/** The mathematics of degradation: paths, their crossings, and the life that follows. */
@NonNullByDefault
package org.meantime.degradation.internal.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
