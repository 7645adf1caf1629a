/**
 * The JSON of {@code llvm-cov export}, as the format {@code llvm-json}. Not API.
 *
 * <p>Reading goes from JSON to the {@code Exported…} classes, which mirror it, and from those to
 * the model. Writing goes the other way, and checks its work with the rules for reading.
 */
@NullMarked
package dev.covbridge.llvmjson;

import org.jspecify.annotations.NullMarked;
