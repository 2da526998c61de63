/** The simulation behind {@link org.meantime.estimators.EstimatorStudy}. */
@NonNullByDefault
package org.meantime.estimators.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
