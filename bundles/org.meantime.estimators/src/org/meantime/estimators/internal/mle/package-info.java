/** Likelihoods and their maxima. */
@NonNullByDefault
package org.meantime.estimators.internal.mle;

import org.eclipse.jdt.annotation.NonNullByDefault;
