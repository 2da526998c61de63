/** The editor of block diagrams. */
@NonNullByDefault
package org.meantime.ui.systems.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
