/**
 * Runs trials in seeded blocks, and draws samples as a test or a fleet would have recorded them.
 */
@NonNullByDefault
package org.meantime.montecarlo.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
