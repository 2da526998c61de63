/** Repair times and availability. */
@NonNullByDefault
package org.meantime.maintainability.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
