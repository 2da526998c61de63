/** The e4 application: its life cycle, its open projects and its commands. */
@NonNullByDefault
package org.meantime.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
