/** Failures ahead, replacement and spares. */
@NonNullByDefault
package org.meantime.decisions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
