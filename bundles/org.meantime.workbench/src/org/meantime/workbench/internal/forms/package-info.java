/** Forms that are made from declared options. */
@NonNullByDefault
package org.meantime.workbench.internal.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
