/** The tests that Meantime ships, their simulated p-values, and the analysis that runs them. */
@NonNullByDefault
package org.meantime.gof.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
