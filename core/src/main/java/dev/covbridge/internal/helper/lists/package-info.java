/** Algorithms on lists, which know nothing of coverage. */
@NullMarked
package dev.covbridge.internal.helper.lists;

import org.jspecify.annotations.NullMarked;
