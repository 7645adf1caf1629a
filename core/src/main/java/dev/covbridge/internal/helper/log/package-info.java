/** Wording and collecting of diagnostics. Not API. */
@NullMarked
package dev.covbridge.internal.helper.log;

import org.jspecify.annotations.NullMarked;
