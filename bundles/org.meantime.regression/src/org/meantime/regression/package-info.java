/** Stresses, and the relations by which life or a rate of wear depends on them. */
@NonNullByDefault
package org.meantime.regression;

import org.eclipse.jdt.annotation.NonNullByDefault;
