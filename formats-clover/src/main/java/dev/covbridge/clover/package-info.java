/** Clover XML, as the format {@code clover}. Not API. */
@NullMarked
package dev.covbridge.clover;

import org.jspecify.annotations.NullMarked;
