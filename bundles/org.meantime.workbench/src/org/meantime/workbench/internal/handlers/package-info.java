/** One handler for each command. Application.e4xmi gives them their menus, tools and keys. */
@NonNullByDefault
package org.meantime.workbench.internal.handlers;

import org.eclipse.jdt.annotation.NonNullByDefault;
