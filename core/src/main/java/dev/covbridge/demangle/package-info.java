/** Turning the symbols of C++, Rust and other languages into the names that people wrote. */
@NullMarked
package dev.covbridge.demangle;

import org.jspecify.annotations.NullMarked;
