/**
 * What extensions add to the workbench: kinds of item, menu entries, preference pages and views.
 */
@NonNullByDefault
package org.meantime.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
