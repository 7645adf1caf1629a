/** What is known of source text: its language, its comments and its literals. */
@NullMarked
package dev.covbridge.internal.helper.code;

import org.jspecify.annotations.NullMarked;
