/** The families that Meantime ships, and the numerics they share. */
@NonNullByDefault
package org.meantime.distributions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
