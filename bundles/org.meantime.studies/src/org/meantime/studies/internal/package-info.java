/** Monte-Carlo studies of estimators, bounds and tests. */
@NonNullByDefault
package org.meantime.studies.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
