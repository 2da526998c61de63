/** The project model, its undoable edits, and an open project's session. */
@NonNullByDefault
package org.meantime.project.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
