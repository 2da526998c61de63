/** The dataset and analysis editors, and the welcome page. */
@NonNullByDefault
package org.meantime.workbench.internal.editors;

import org.eclipse.jdt.annotation.NonNullByDefault;
