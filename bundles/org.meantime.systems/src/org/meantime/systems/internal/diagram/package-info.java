/** Reads, checks and lays out block diagrams. */
@NonNullByDefault
package org.meantime.systems.internal.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
