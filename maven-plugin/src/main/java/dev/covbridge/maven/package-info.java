/** The goals of the Maven plug-in. Each runs the command of its name. */
@NullMarked
package dev.covbridge.maven;

import org.jspecify.annotations.NullMarked;
