/** Totals, the gates on them, the verdict on a change, and the views of each. */
@NullMarked
package dev.covbridge.summary;

import org.jspecify.annotations.NullMarked;
