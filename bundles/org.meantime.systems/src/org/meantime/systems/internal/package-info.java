/** Block diagrams and fault trees, solved and simulated. */
@NonNullByDefault
package org.meantime.systems.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
