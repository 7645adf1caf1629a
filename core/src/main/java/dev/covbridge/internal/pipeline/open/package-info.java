/** The first step: from folders, globs, archives and compression to plain streams. Not API. */
@NullMarked
package dev.covbridge.internal.pipeline.open;

import org.jspecify.annotations.NullMarked;
