/** The reliability of a system that is not repaired. */
@NonNullByDefault
package org.meantime.systems.internal.mission;

import org.eclipse.jdt.annotation.NonNullByDefault;
