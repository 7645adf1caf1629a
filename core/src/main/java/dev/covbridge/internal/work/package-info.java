/** Sharing work among threads. Not API. */
@NullMarked
package dev.covbridge.internal.work;

import org.jspecify.annotations.NullMarked;
