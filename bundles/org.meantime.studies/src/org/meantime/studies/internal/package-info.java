/** Monte-Carlo studies of estimators, bounds and tests, and reliability demonstration plans. */
@NonNullByDefault
package org.meantime.studies.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
