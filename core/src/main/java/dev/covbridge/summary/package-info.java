/** Totals by file and directory, and gates on them. */
@NullMarked
package dev.covbridge.summary;

import org.jspecify.annotations.NullMarked;
