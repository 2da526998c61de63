/** Estimates of reliability that assume no distribution. */
@NonNullByDefault
package org.meantime.estimators.internal.nonparametric;

import org.eclipse.jdt.annotation.NonNullByDefault;
