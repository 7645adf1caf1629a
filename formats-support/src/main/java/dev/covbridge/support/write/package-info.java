/** Turns the files of a report into bytes, in parallel. */
@NullMarked
package dev.covbridge.support.write;

import org.jspecify.annotations.NullMarked;
