/** What the tests of all modules share. Not published. */
@NullMarked
package dev.covbridge.testdata;

import org.jspecify.annotations.NullMarked;
