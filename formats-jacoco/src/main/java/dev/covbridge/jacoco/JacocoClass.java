package dev.covbridge.jacoco;

import dev.covbridge.model.FunctionCoverage;
import java.util.List;

/**
 * What a {@code <class>} says.
 *
 * @param name its name without the package, such as {@code Cart$Item}
 * @param sourcefile the name of its file; empty where the report states none
 * @param methods its methods, of which some may have no known start
 */
record JacocoClass(String name, String sourcefile, List<FunctionCoverage> methods) {}
