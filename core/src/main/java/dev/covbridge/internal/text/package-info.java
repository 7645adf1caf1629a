/** Reading and writing text quickly, for the formats that ship with covbridge. Not API. */
@NullMarked
package dev.covbridge.internal.text;

import org.jspecify.annotations.NullMarked;
