/** Names and patterns of files on disk, and compression. Not API. */
@NullMarked
package dev.covbridge.internal.helper.files;

import org.jspecify.annotations.NullMarked;
