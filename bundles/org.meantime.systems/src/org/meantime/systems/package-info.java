/** A system as a block diagram: its table, its structure and its picture. */
@NonNullByDefault
package org.meantime.systems;

import org.eclipse.jdt.annotation.NonNullByDefault;
