/** Rewriting the paths of a report, and selecting files by them. */
@NullMarked
package dev.covbridge.path;

import org.jspecify.annotations.NullMarked;
