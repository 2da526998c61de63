/** Readings that drift to a threshold, and stress against strength. */
@NonNullByDefault
package org.meantime.degradation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
