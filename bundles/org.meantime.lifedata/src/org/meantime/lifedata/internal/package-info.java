/** The analyses of life data: with a distribution, and without one. */
@NonNullByDefault
package org.meantime.lifedata.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
