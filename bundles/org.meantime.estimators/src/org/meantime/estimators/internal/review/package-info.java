/** What a fit's reader should know of how its data was recorded. */
@NonNullByDefault
package org.meantime.estimators.internal.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
