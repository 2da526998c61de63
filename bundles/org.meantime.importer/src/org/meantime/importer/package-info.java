/** The importer contract: from a file to rows of cells. */
@NonNullByDefault
package org.meantime.importer;

import org.eclipse.jdt.annotation.NonNullByDefault;
