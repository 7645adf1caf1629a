/** Wording and collecting of diagnostics. Not API. */
@NullMarked
package dev.covbridge.internal.log;

import org.jspecify.annotations.NullMarked;
