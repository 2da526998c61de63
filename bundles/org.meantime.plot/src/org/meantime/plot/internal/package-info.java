/** Lays a figure out and paints it on any surface. */
@NonNullByDefault
package org.meantime.plot.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
