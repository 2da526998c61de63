/** The analysis of reliability without a distribution. */
@NonNullByDefault
package org.meantime.lifedata.internal.nonparametric;

import org.eclipse.jdt.annotation.NonNullByDefault;
