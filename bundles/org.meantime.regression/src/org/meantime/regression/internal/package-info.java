/** Life under stresses and factors, and the planning of accelerated tests. */
@NonNullByDefault
package org.meantime.regression.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
