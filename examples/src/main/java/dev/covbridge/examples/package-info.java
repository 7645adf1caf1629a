/** Programs that use covbridge as a library. */
@NullMarked
package dev.covbridge.examples;

import org.jspecify.annotations.NullMarked;
