/**
 * The commands, and each setting with its name, type, help and meaning. The command line and the
 * Maven plug-in run them, each as a {@link dev.covbridge.commands.Caller}. No API.
 */
@NullMarked
package dev.covbridge.commands;

import org.jspecify.annotations.NullMarked;
