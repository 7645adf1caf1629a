package dev.covbridge.cobertura;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;

/**
 * One file as it will be written.
 *
 * @param packageName the package that it goes in
 * @param filename its path below the source root, or its absolute path
 * @param file its data
 * @param lines its lines, among them every line that has branches
 * @param branches its branches by line
 * @param lineRatio the totals of those lines
 * @param branchRatio the totals of those branches
 */
record PlannedClass(
    String packageName,
    String filename,
    FileCoverage file,
    Lines lines,
    BranchTallies branches,
    Ratio lineRatio,
    Ratio branchRatio) {}
