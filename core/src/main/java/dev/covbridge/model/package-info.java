/**
 * The neutral model that every format is read into and written from.
 *
 * <p>A {@link dev.covbridge.model.Report} is a set of files by path. Every value here is immutable,
 * safe to share between threads and comparable with {@code equals}; a builder is for one thread.
 * Lines and columns count from 1. Counts are never negative, and sums stop at {@link
 * Long#MAX_VALUE}.
 */
@NullMarked
package dev.covbridge.model;

import org.jspecify.annotations.NullMarked;
