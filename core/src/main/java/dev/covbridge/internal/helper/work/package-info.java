/** Sharing work among threads. Not API. */
@NullMarked
package dev.covbridge.internal.helper.work;

import org.jspecify.annotations.NullMarked;
