/** The command line: options in, library calls, messages out. Not API. */
@NullMarked
package dev.covbridge.cli;

import org.jspecify.annotations.NullMarked;
