/** The last step: running a format's writer, all or nothing, and telling what it lost. Not API. */
@NullMarked
package dev.covbridge.internal.pipeline.write;

import org.jspecify.annotations.NullMarked;
