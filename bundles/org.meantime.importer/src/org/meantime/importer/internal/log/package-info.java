/** Maintenance logs, and the datasets that follow from them. */
@NonNullByDefault
package org.meantime.importer.internal.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
