/** Gets coverage out of a build folder by running the compiler's own tools. */
@NullMarked
package dev.covbridge.capture;

import org.jspecify.annotations.NullMarked;
