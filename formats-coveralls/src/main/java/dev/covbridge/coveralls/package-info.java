/** Coveralls' JSON, as the format {@code coveralls}. Not API. */
@NullMarked
package dev.covbridge.coveralls;

import org.jspecify.annotations.NullMarked;
