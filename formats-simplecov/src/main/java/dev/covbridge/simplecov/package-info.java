/** The two JSON files of SimpleCov, as the format {@code simplecov}. Not API. */
@NullMarked
package dev.covbridge.simplecov;

import org.jspecify.annotations.NullMarked;
