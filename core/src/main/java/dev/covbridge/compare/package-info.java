/** Comparing a report with a patch or with another report. */
@NullMarked
package dev.covbridge.compare;

import org.jspecify.annotations.NullMarked;
