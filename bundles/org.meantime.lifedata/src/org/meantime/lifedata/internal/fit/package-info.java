/** The fit analysis: ranking, findings, tables and figures. */
@NonNullByDefault
package org.meantime.lifedata.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
