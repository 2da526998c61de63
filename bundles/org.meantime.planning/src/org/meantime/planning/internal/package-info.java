/** Plans of reliability demonstration tests. */
@NonNullByDefault
package org.meantime.planning.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
