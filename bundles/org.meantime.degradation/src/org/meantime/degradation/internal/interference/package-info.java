/** Stress against strength. */
@NonNullByDefault
package org.meantime.degradation.internal.interference;

import org.eclipse.jdt.annotation.NonNullByDefault;
