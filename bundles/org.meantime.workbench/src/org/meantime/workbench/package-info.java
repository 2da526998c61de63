/** The contract for views that extensions add to the workbench. */
@NonNullByDefault
package org.meantime.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
