/** Names and patterns of files on disk, and compression. Not API. */
@NullMarked
package dev.covbridge.internal.files;

import org.jspecify.annotations.NullMarked;
