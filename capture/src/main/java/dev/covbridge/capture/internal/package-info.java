/** Reads the headers of the files that compilers write. It is not exported. */
@NullMarked
package dev.covbridge.capture.internal;

import org.jspecify.annotations.NullMarked;
