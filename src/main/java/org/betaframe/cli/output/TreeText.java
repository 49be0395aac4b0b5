package org.betaframe.cli.output;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.coupling.TreeNode;

/** The failure tree, cut to a page for the screen, and whole for Graphviz. */
public final class TreeText {
  private static final int PAGE = 26;
  private static final int LONGEST_PATH = 12;
  private static final int OPEN_ENDS = 2;

  private final List<TreeNode> nodes;
  private final Map<Integer, List<TreeNode>> chosen = new HashMap<>();
  private final Set<Integer> sets = new HashSet<>();
  private final Map<Integer, Long> orders;
  private int lines;

  private TreeText(List<TreeNode> nodes) {
    this.nodes = nodes;
    orders = nodes.stream().collect(Collectors.groupingBy(TreeNode::set, Collectors.counting()));
  }

  /**
   * The likeliest path, the likeliest open ends, and the likeliest path from each other first
   * failure, as far as they fit.
   */
  public static String page(List<TreeNode> nodes) {
    TreeText tree = new TreeText(nodes);
    List<TreeNode> ranked =
        nodes.stream()
            .sorted(
                Comparator.comparing((TreeNode node) -> !node.likeliest())
                    .thenComparingDouble(TreeNode::pathBeta))
            .toList();
    List<TreeNode> complete =
        ranked.stream().filter(node -> node.state() == TreeNode.State.COMPLETE).toList();
    Set<Integer> roots = new HashSet<>();
    List<TreeNode> firsts =
        complete.stream().filter(node -> roots.add(tree.path(node).get(0).id())).toList();
    firsts.stream().limit(2).forEach(tree::choose);
    ranked.stream()
        .filter(node -> node.state() == TreeNode.State.OPEN)
        .limit(firsts.isEmpty() ? PAGE : OPEN_ENDS)
        .forEach(tree::choose);
    Stream.concat(firsts.stream(), complete.stream().limit(50)).forEach(tree::choose);
    Grid grid =
        new Grid(
            "Failure tree: the likeliest of "
                + nodes.size()
                + " branches, with orders of the same failures folded",
            "failure",
            "own β",
            "path β",
            "");
    tree.add(grid, 0, "", 0);
    return grid.text();
  }

  private List<TreeNode> path(TreeNode end) {
    List<TreeNode> path = new ArrayList<>();
    for (int id = end.id(); id > 0; id = nodes.get(id - 1).parent()) {
      path.add(0, nodes.get(id - 1));
    }
    return path;
  }

  /** Adds a path, unless it does not fit, or joins failures that are shown in another order. */
  private void choose(TreeNode end) {
    List<TreeNode> fresh =
        path(end).stream()
            .filter(node -> !chosen.getOrDefault(node.parent(), List.of()).contains(node))
            .toList();
    int needed = min(fresh.size(), LONGEST_PATH);
    if (lines + needed <= PAGE && fresh.stream().noneMatch(node -> sets.contains(node.set()))) {
      lines += needed;
      fresh.forEach(
          node -> {
            sets.add(node.set());
            chosen.computeIfAbsent(node.parent(), parent -> new ArrayList<>()).add(node);
          });
    }
  }

  private void add(Grid grid, int parent, String indent, int run) {
    List<TreeNode> children = chosen.getOrDefault(parent, List.of());
    for (int i = 0; i < children.size(); i++) {
      TreeNode node = children.get(i);
      boolean forks = children.size() > 1 || parent == 0;
      int skipped = 0;
      for (;
          !forks
              && run >= LONGEST_PATH - 2
              && chosen.getOrDefault(node.id(), List.of()).size() == 1;
          skipped++) {
        node = requireNonNull(chosen.get(node.id())).get(0);
      }
      if (skipped > 0) {
        grid.add(indent + "… " + skipped + " more");
      }
      boolean last = i == children.size() - 1;
      long others = requireNonNull(orders.get(node.set())) - 1;
      String end =
          node.state() == TreeNode.State.COMPLETE
              ? (node.likeliest() ? "collapse, likeliest" : "collapse")
              : node.state() == TreeNode.State.OPEN ? "open" : "";
      grid.add(
          indent + (forks ? (last ? "└ " : "├ ") : "") + node.failure().describe(),
          Cell.places(node.beta(), 2),
          Cell.places(node.pathBeta(), 2),
          (end + (others > 0 ? " (" + (others + 1) + " orders)" : "")).strip());
      add(grid, node.id(), indent + (forks ? (last ? "  " : "│ ") : ""), forks ? 1 : run + 1);
    }
  }

  /**
   * Branches carry the member and its own β, and nodes the path's β. Collapse is a double circle,
   * and an open end is dashed.
   */
  public static String dot(String title, List<TreeNode> nodes) {
    StringBuilder text =
        new StringBuilder(
            "digraph tree {\n  rankdir=LR;\n  labelloc=t;\n  label=\""
                + escape(title)
                + "\";\n"
                + "  node [shape=circle, fontsize=10];\n"
                + "  edge [fontsize=10];\n"
                + "  0 [label=\"intact\"];\n");
    for (TreeNode node : nodes) {
      String style =
          node.state() == TreeNode.State.COMPLETE
              ? ", shape=doublecircle"
              : node.state() == TreeNode.State.OPEN ? ", style=dashed" : "";
      text.append(
          "  "
              + node.id()
              + " [label=\""
              + Cell.places(node.pathBeta(), 2)
              + "\""
              + style
              + "];\n");
      text.append(
          "  "
              + node.parent()
              + " -> "
              + node.id()
              + " [label=\""
              + escape(node.failure().describe())
              + "\\n"
              + Cell.places(node.beta(), 2)
              + "\""
              + (node.likeliest() ? ", penwidth=3" : "")
              + "];\n");
    }
    return text.append("}\n").toString();
  }

  private static String escape(String text) {
    return Terminal.printable(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}
