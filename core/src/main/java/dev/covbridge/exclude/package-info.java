/** Exclusion markers in sources, rules for functions and branches, and noise filters. */
@NullMarked
package dev.covbridge.exclude;

import org.jspecify.annotations.NullMarked;
