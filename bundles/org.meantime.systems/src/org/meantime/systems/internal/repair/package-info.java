/** The availability of a system that is repaired. */
@NonNullByDefault
package org.meantime.systems.internal.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
