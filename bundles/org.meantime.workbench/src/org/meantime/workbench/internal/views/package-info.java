/** The views around the editors. */
@NonNullByDefault
package org.meantime.workbench.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
