package org.meantime.extensions.internal;

import java.nio.file.Path;

/**
 * A jar in a folder of extensions.
 *
 * @param problem why it is not running, or empty
 */
public record Extension(Path jar, String name, String version, String problem) {}
