/** The HTML report: an index and one page for each file, static and self-contained. */
@NullMarked
package dev.covbridge.html;

import org.jspecify.annotations.NullMarked;
