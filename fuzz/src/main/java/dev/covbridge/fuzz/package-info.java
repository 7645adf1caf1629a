/** Fuzz targets for the parsers. */
@NullMarked
package dev.covbridge.fuzz;

import org.jspecify.annotations.NullMarked;
