/** Seeded simulation on several threads, and the ways in which simulated samples are censored. */
@NonNullByDefault
package org.meantime.montecarlo;

import org.eclipse.jdt.annotation.NonNullByDefault;
