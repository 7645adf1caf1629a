/**
 * Tests for a format of your own. Extend {@link dev.covbridge.testkit.FormatContract} if it reads
 * and writes, or {@link dev.covbridge.testkit.ReaderContract} if it only reads, and run the class
 * with JUnit Jupiter. Later versions may add tests.
 */
@NullMarked
package dev.covbridge.testkit;

import org.jspecify.annotations.NullMarked;
