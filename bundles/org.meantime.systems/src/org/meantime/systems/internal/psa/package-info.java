/** Fault trees in the Open-PSA exchange format, read as tables of blocks. */
@NonNullByDefault
package org.meantime.systems.internal.psa;

import org.eclipse.jdt.annotation.NonNullByDefault;
