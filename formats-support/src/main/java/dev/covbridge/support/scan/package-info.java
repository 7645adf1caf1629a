/**
 * Reads formats that have one record a line, and holds what every reader needs for names and
 * limits.
 */
@NullMarked
package dev.covbridge.support.scan;

import org.jspecify.annotations.NullMarked;
