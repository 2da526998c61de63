/** Help for the authors of extensions. */
@NonNullByDefault
package org.meantime.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
