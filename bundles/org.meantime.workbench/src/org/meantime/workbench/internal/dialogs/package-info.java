/** The import wizard and the other dialogs. */
@NonNullByDefault
package org.meantime.workbench.internal.dialogs;

import org.eclipse.jdt.annotation.NonNullByDefault;
