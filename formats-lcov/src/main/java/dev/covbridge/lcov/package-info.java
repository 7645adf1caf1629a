/** lcov tracefiles, as the formats {@code lcov} and {@code lcov2}. Not API. */
@NullMarked
package dev.covbridge.lcov;

import org.jspecify.annotations.NullMarked;
