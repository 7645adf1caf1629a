package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class JavadocTest {
  @Test
  void everyExportedMemberHasAComment() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> bare = new ArrayList<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> paths = Files.walk(Fixtures.checkout().resolve("core/src/main/java/dev"))) {
      List<Path> exported =
          paths
              .filter(Files::isRegularFile)
              .filter(path -> !path.toString().contains("internal"))
              .toList();
      assertThat(exported).isNotEmpty();
      var task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(exported));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          findBare(Trees.instance(task), new TreePath(new TreePath(unit), type), bare);
        }
      }
    }

    assertThat(bare).isEmpty();
  }

  private static void findBare(Trees trees, TreePath path, List<String> bare) {
    Tree member = path.getLeaf();
    ModifiersTree modifiers =
        member instanceof ClassTree type
            ? type.getModifiers()
            : member instanceof MethodTree method
                ? method.getModifiers()
                : member instanceof VariableTree field ? field.getModifiers() : null;
    boolean inInterface = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
    if (modifiers == null
        || modifiers.toString().contains("@Override")
        || modifiers.getFlags().contains(Modifier.PRIVATE)
        || !(inInterface || modifiers.getFlags().contains(Modifier.PUBLIC))) {
      return;
    }
    if (trees.getDocComment(path) == null) {
      bare.add(path.getCompilationUnit().getSourceFile().getName() + ": " + member);
    }
    if (member instanceof ClassTree type) {
      type.getMembers().forEach(inner -> findBare(trees, new TreePath(path, inner), bare));
    }
  }
}
