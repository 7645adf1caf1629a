/** Copes with the versions of our libraries that a host program has picked. */
@NullMarked
package dev.covbridge.internal.helper.link;

import org.jspecify.annotations.NullMarked;
