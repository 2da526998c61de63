/** Fitted models, and the options by which analyses choose them. */
@NonNullByDefault
package org.meantime.estimators.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
