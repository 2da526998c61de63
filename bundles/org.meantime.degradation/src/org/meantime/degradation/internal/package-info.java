/** The degradation analysis: its options, checks, sentences and figures. */
@NonNullByDefault
package org.meantime.degradation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
