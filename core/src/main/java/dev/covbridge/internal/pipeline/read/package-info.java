/** The third step: giving each stream to the reader of its format. Not API. */
@NullMarked
package dev.covbridge.internal.pipeline.read;

import org.jspecify.annotations.NullMarked;
