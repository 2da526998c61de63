/** How clean datasets are read, checked and edited, and how numbers and units are written. */
@NonNullByDefault
package org.meantime.data.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
