/**
 * gcov's three outputs, as the formats {@code gcov}, {@code gcov-json} and {@code gcov-text}. Not
 * API.
 */
@NullMarked
package dev.covbridge.gcov;

import org.jspecify.annotations.NullMarked;
