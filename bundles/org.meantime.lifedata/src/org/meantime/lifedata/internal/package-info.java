/** The words that the analyses of life data share. */
@NonNullByDefault
package org.meantime.lifedata.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
