/**
 * The way in: {@link dev.covbridge.Covbridge} reads, merges and writes coverage reports.
 *
 * <p>Data flows one way: open, detect, read, map paths, merge, demangle, exclude, fold, write. No
 * method takes or returns null.
 */
@NullMarked
package dev.covbridge;

import org.jspecify.annotations.NullMarked;
