/** Streaming JSON, for the formats that ship with covbridge and bring jackson-core. Not API. */
@NullMarked
package dev.covbridge.internal.json;

import org.jspecify.annotations.NullMarked;
