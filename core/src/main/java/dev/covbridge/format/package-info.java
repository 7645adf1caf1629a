/**
 * What a format implements. Provide a {@link dev.covbridge.format.Format} as a service, and
 * detection, archives, merging, exclusions and the loss note work for it.
 */
@NullMarked
package dev.covbridge.format;

import org.jspecify.annotations.NullMarked;
