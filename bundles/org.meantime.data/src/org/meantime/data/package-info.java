/** Immutable, column-wise datasets, and the life data that estimators read from them. */
@NonNullByDefault
package org.meantime.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
