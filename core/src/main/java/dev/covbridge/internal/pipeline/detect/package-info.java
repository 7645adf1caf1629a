/** The second step: which encoding and which format a stream is in. Not API. */
@NullMarked
package dev.covbridge.internal.pipeline.detect;

import org.jspecify.annotations.NullMarked;
