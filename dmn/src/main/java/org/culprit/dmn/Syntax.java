package org.culprit.dmn;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kie.dmn.feel.lang.ast.ASTNode;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.FormalParameterNode;
import org.kie.dmn.feel.lang.ast.FunctionInvocationNode;
import org.kie.dmn.feel.lang.ast.NameRefNode;
import org.kie.dmn.feel.lang.ast.PathExpressionNode;
import org.kie.dmn.feel.lang.ast.QualifiedNameNode;
import org.kie.dmn.feel.lang.ast.StringNode;

/**
 * A node of parsed FEEL, with what is worked out about it once.
 *
 * @param names the names that it mentions, without those of fields
 * @param calls those of them that it calls
 */
record Syntax(BaseNode node, List<Syntax> children, Set<String> names, Set<String> calls) {
  static Syntax of(BaseNode node) {
    List<Syntax> children = new ArrayList<>();
    for (ASTNode child : node.getChildrenNode()) {
      if (child instanceof BaseNode base) {
        children.add(of(base));
      }
    }
    if (node instanceof FormalParameterNode parameter) {
      children = List.of(of(parameter.getName()));
    }
    Set<String> names = new LinkedHashSet<>();
    Set<String> calls = new LinkedHashSet<>();

    if (node instanceof NameRefNode) {
      names.add(Feel.name(node.getText()));
    }
    boolean path = node instanceof QualifiedNameNode || node instanceof PathExpressionNode;
    for (int i = 0; i < children.size(); i++) {
      Syntax child = children.get(i);

      if (!path || i == 0) {
        names.addAll(child.names);
        calls.addAll(i == 0 && node instanceof FunctionInvocationNode ? child.names : child.calls);
      }
    }
    Syntax syntax =
        new Syntax(
            node, List.copyOf(children), ImmutableSet.copyOf(names), ImmutableSet.copyOf(calls));
    PropertyCheck.install(syntax);
    return syntax;
  }

  Syntax child(int index) {
    return children.get(index);
  }

  String text() {
    return Feel.name(node.getText());
  }

  /** The name that a definition of a name, or the key of a context's entry, gives. */
  String key() {
    return node instanceof StringNode string ? string.getValue() : text();
  }

  /** The fields that a path selects after its first child. */
  List<String> steps() {
    return children.stream()
        .skip(1)
        .flatMap(
            step ->
                step.node instanceof QualifiedNameNode ? step.children.stream() : Stream.of(step))
        .map(Syntax::text)
        .toList();
  }

  Stream<Syntax> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Syntax::all));
  }
}
