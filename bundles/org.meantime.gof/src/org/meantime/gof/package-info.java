/** The contract of goodness-of-fit tests. */
@NonNullByDefault
package org.meantime.gof;

import org.eclipse.jdt.annotation.NonNullByDefault;
