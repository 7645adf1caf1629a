/**
 * Takes streams to a merged report: detect, read, place, drop repeats, merge. Each report is held
 * until all is decided about it, so nothing that was merged is ever taken back.
 */
@NullMarked
package dev.covbridge.internal.pipeline.read;

import org.jspecify.annotations.NullMarked;
