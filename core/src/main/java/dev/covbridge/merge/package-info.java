/** Merging, by one set of rules for every format. */
@NullMarked
package dev.covbridge.merge;

import org.jspecify.annotations.NullMarked;
