/** Boolean structures, solved exactly by decision diagrams. */
@NonNullByDefault
package org.meantime.systems.internal.logic;

import org.eclipse.jdt.annotation.NonNullByDefault;
