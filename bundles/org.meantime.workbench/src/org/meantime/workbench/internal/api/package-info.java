/** What stands behind the public package: items and the workbench as extensions see them. */
@NonNullByDefault
package org.meantime.workbench.internal.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
