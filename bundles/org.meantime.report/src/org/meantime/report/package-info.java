/** The exporter contract, and the documents that exporters write. */
@NonNullByDefault
package org.meantime.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
