/**
 * Decides where a report lies in the checkout. {@link dev.covbridge.internal.place.Placement#of} is
 * the one function that does; the rest is what it takes and gives.
 *
 * <p>Files and folders of the checkout are spelled from the first source root, which is the empty
 * folder. Those under other roots are absolute.
 */
@NullMarked
package dev.covbridge.internal.place;

import org.jspecify.annotations.NullMarked;
