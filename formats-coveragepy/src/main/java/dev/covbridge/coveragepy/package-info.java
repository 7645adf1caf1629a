/** The JSON of coverage.py, as the format {@code coveragepy-json}. Not API. */
@NullMarked
package dev.covbridge.coveragepy;

import org.jspecify.annotations.NullMarked;
