/** Counting the instances of a template, and the aliases of a function, as one. */
@NullMarked
package dev.covbridge.fold;

import org.jspecify.annotations.NullMarked;
