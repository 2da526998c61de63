/** The command line, generated from the analyses' declarations. */
@NonNullByDefault
package org.meantime.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
