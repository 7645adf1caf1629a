/** The JSON of nyc, Jest, Vitest and c8, as the format {@code istanbul}. Not API. */
@NullMarked
package dev.covbridge.istanbul;

import org.jspecify.annotations.NullMarked;
