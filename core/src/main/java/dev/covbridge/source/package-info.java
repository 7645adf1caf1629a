/** The source files that a report is about, and the spelling of their paths. */
@NullMarked
package dev.covbridge.source;

import org.jspecify.annotations.NullMarked;
