/** The goodness-of-fit analysis: verdicts and tables. */
@NonNullByDefault
package org.meantime.lifedata.internal.gof;

import org.eclipse.jdt.annotation.NonNullByDefault;
