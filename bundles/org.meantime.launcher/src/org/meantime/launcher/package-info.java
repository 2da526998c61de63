/** Starts the OSGi framework for the command line. It runs outside the framework, and is no API. */
@NonNullByDefault
package org.meantime.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
