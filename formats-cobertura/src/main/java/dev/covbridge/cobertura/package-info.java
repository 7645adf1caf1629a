/** Cobertura XML, as the format {@code cobertura}. Not API. */
@NullMarked
package dev.covbridge.cobertura;

import org.jspecify.annotations.NullMarked;
