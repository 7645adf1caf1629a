/** Where reports come from and go to, and the threads and limits that apply on the way. */
@NullMarked
package dev.covbridge.io;

import org.jspecify.annotations.NullMarked;
