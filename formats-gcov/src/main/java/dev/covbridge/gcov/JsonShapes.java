package dev.covbridge.gcov;

import dev.covbridge.support.json.FlatObject;
import dev.covbridge.support.json.FlatObject.Member;

/**
 * Reads a line, a branch or a function of gcov's JSON in one step, if it has the usual keys in the
 * usual order.
 */
final class JsonShapes {
  final FlatObject line = new FlatObject("function_name");
  final Member lineNumber = line.member("line_number", FlatObject.Type.INTEGER);
  final Member lineCount = line.member("count", FlatObject.Type.COUNT);
  final Member unexecutedBlock = line.member("unexecuted_block", FlatObject.Type.FLAG);

  final FlatObject branch = new FlatObject();
  final Member branchCount = branch.member("count", FlatObject.Type.COUNT);
  final Member isThrow = branch.member("throw", FlatObject.Type.FLAG);
  final Member fallthrough = branch.member("fallthrough", FlatObject.Type.FLAG);
  final Member sourceBlock = branch.member("source_block_id", FlatObject.Type.INTEGER);
  final Member destinationBlock = branch.member("destination_block_id", FlatObject.Type.INTEGER);

  final FlatObject function =
      new FlatObject("start_column", "end_column", "blocks", "blocks_executed");
  final Member name = function.member("name", FlatObject.Type.TEXT);
  final Member demangledName = function.member("demangled_name", FlatObject.Type.TEXT);
  final Member startLine = function.member("start_line", FlatObject.Type.INTEGER);
  final Member endLine = function.member("end_line", FlatObject.Type.INTEGER);
  final Member executionCount = function.member("execution_count", FlatObject.Type.COUNT);

  JsonShapes() {
    line.member("branches", FlatObject.Type.EMPTY);
  }
}
