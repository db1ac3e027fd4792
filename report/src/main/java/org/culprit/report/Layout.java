package org.culprit.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a scene with ELK's layered algorithm. */
record Layout(double width, double height, List<Point> corners, List<List<Point>> routes) {
  /** About half a page. */
  private static final double COMFORTABLE_WIDTH = 640;

  private static final int NODES_PER_LAYER = 3;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  record Point(double x, double y) {}

  /** Top to bottom if that fits beside its twin, else the narrowest of the alternatives. */
  static Layout of(Scene scene, List<NodeBox> boxes) {
    Layout best = place(scene, boxes, Direction.DOWN, LayeringStrategy.NETWORK_SIMPLEX);
    if (best.width > COMFORTABLE_WIDTH) {
      best = narrower(best, place(scene, boxes, Direction.RIGHT, LayeringStrategy.NETWORK_SIMPLEX));
    }
    if (best.width > COMFORTABLE_WIDTH) {
      best = narrower(best, place(scene, boxes, Direction.DOWN, LayeringStrategy.COFFMAN_GRAHAM));
    }
    return best;
  }

  private static Layout narrower(Layout a, Layout b) {
    return b.width < a.width ? b : a;
  }

  private static Layout place(
      Scene scene, List<NodeBox> boxes, Direction direction, LayeringStrategy layering) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, layering);
    graph.setProperty(LayeredOptions.LAYERING_COFFMAN_GRAHAM_LAYER_BOUND, NODES_PER_LAYER);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    List<ElkNode> nodes = new ArrayList<>();
    for (NodeBox box : boxes) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(box.width(), box.height());
      nodes.add(node);
    }
    List<ElkEdge> edges =
        scene.arrows.stream()
            .map(
                arrow ->
                    ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to())))
            .toList();
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    return new Layout(
        graph.getWidth(),
        graph.getHeight(),
        nodes.stream().map(node -> new Point(node.getX(), node.getY())).toList(),
        edges.stream().map(edge -> route(edge.getSections().get(0))).toList());
  }

  private static List<Point> route(ElkEdgeSection section) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }
}
