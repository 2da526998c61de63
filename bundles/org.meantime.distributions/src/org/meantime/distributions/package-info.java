/** Probability distributions, and the families that produce them. */
@NonNullByDefault
package org.meantime.distributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
