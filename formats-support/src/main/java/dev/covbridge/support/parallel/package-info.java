/** Spreads the work of one reader or writer over threads. */
@NullMarked
package dev.covbridge.support.parallel;

import org.jspecify.annotations.NullMarked;
