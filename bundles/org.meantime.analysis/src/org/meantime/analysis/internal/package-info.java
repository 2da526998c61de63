/** Running analyses, finding services, and results as JSON. */
@NonNullByDefault
package org.meantime.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
