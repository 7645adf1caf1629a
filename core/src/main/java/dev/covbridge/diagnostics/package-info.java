/**
 * What the library has to say, as values. It never prints and never exits: warnings and notes go to
 * a listener, and errors are thrown as {@link dev.covbridge.diagnostics.ReportException}.
 */
@NullMarked
package dev.covbridge.diagnostics;

import org.jspecify.annotations.NullMarked;
