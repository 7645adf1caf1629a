/** What several steps do to the items of a file: pair, rename and remove them. Not API. */
@NullMarked
package dev.covbridge.internal.helper.items;

import org.jspecify.annotations.NullMarked;
