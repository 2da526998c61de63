/** Lists, installs, removes and starts the bundles of third parties. */
@NonNullByDefault
package org.meantime.extensions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
