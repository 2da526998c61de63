/** Confidence bounds on parameters, and on whatever follows from them. */
@NonNullByDefault
package org.meantime.estimators.internal.bounds;

import org.eclipse.jdt.annotation.NonNullByDefault;
