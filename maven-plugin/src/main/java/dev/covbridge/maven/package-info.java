/** The goals of the Maven plug-in. They use only covbridge's exported API. */
@NullMarked
package dev.covbridge.maven;

import org.jspecify.annotations.NullMarked;
