/** A diagram's blocks with their models, in one unit. */
@NonNullByDefault
package org.meantime.systems.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
