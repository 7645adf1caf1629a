/** Reads and writes JSON without a tree. A format that uses it brings Jackson. */
@NullMarked
package dev.covbridge.support.json;

import org.jspecify.annotations.NullMarked;
