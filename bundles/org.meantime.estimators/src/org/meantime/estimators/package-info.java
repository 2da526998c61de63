/** The estimator contract: from life data to the parameters of a family. */
@NonNullByDefault
package org.meantime.estimators;

import org.eclipse.jdt.annotation.NonNullByDefault;
