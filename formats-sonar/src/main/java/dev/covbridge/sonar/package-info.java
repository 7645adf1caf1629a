/** SonarQube's generic coverage XML, as the format {@code sonar}. Not API. */
@NullMarked
package dev.covbridge.sonar;

import org.jspecify.annotations.NullMarked;
