/** Reports, data files and images, made with no display. */
@NonNullByDefault
package org.meantime.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
