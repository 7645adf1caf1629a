/**
 * What a setting is, and the values that a run was given. It is plain data, so that a run pays next
 * to nothing for it. Public only for the command line and the Maven plug-in; no API.
 */
@NullMarked
package dev.covbridge.settings;

import org.jspecify.annotations.NullMarked;
