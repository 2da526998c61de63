/** The project file: a zip of JSON and CSV. See docs/project-file.md. */
@NonNullByDefault
package org.meantime.project.internal.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
