/**
 * The one reader that turns users' files into clean datasets, for the wizard and the command line
 * alike.
 */
@NonNullByDefault
package org.meantime.importer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
