/**
 * The analysis contract. The command line, the editor, reports and the project file are all written
 * against it.
 */
@NonNullByDefault
package org.meantime.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
