/** Turns the bytes of a stream into text in one encoding. */
@NullMarked
package dev.covbridge.internal.helper.decode;

import org.jspecify.annotations.NullMarked;
