package dev.covbridge.jacoco;

import dev.covbridge.model.FileCoverage;
import java.util.List;

/**
 * A {@code <package>} as it was read.
 *
 * @param groups the names of the groups around it, the outermost first
 * @param name its name, with slashes
 * @param classes its classes
 * @param files those of its source files that have lines, each under its bare name
 */
record JacocoPackage(
    List<String> groups, String name, List<JacocoClass> classes, List<FileCoverage> files) {}
