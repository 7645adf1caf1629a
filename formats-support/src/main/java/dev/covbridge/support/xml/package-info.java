/**
 * Reads XML with a cursor that loads nothing from outside, and writes it. A format that uses it
 * brings Woodstox.
 */
@NullMarked
package dev.covbridge.support.xml;

import org.jspecify.annotations.NullMarked;
