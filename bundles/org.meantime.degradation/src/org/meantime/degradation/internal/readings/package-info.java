/** From a table in any layout to units, their readings and their stresses. */
@NonNullByDefault
package org.meantime.degradation.internal.readings;

import org.eclipse.jdt.annotation.NonNullByDefault;
