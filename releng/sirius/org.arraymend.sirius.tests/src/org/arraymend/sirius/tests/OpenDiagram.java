package org.arraymend.sirius.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.tools.internal.commands.emf.EMFCommandFactoryUI;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.sirius.viewpoint.description.tool.ToolEntry;

/** A diagram in its editor, and the commands that the editor makes of the user's gestures. */
final class OpenDiagram {
  final DialectEditor editor;
  final DSemanticDiagram diagram;
  final IDiagramCommandFactory commands;

  OpenDiagram(Example example, String name) {
    editor = example.open(name);
    diagram = (DSemanticDiagram) editor.getRepresentation();
    commands =
        DiagramCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(example.session().getTransactionalEditingDomain());
    commands.setUserInterfaceCallBack(new EMFCommandFactoryUI());
  }

  DDiagramElement node(EObject part) {
    return diagram.getOwnedDiagramElements().stream()
        .filter(view -> view.getTarget() == part && !(view instanceof DEdge))
        .findFirst()
        .orElseThrow();
  }

  void select(EObject part) {
    DialectUIManager.INSTANCE.setSelection(editor, List.of(node(part)));
    Screen.settle();
  }

  String title(EObject part) {
    return node(part).getName().strip();
  }

  List<String> rows(EObject part) {
    return ((DNodeList) node(part))
        .getOwnedElements().stream().map(row -> row.getName().strip()).toList();
  }

  DDiagramElement row(EObject part, String start) {
    return ((DNodeList) node(part))
        .getOwnedElements().stream()
            .filter(row -> row.getName().startsWith(start))
            .findFirst()
            .orElseThrow();
  }

  List<DEdge> edges(EObject from, EObject to) {
    return diagram.getEdges().stream()
        .filter(edge -> edge.getSourceNode() == node(from) && edge.getTargetNode() == node(to))
        .toList();
  }

  Bounds bounds(EObject part) {
    return (Bounds) ((Node) SiriusGMFHelper.getGmfView(node(part))).getLayoutConstraint();
  }

  <T extends ToolEntry> T tool(String name, Class<T> type) {
    return diagram.getDescription().getDefaultLayer().getToolSections().stream()
        .flatMap(section -> section.getOwnedTools().stream())
        .filter(tool -> tool.getName().equals(name))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  Command create(String tool) {
    return commands.buildCreateContainerCommandFromTool(
        diagram, tool(tool, ContainerCreationDescription.class));
  }

  Command create(String tool, EObject on) {
    var node = (DDiagramElementContainer) node(on);
    ToolEntry found = tool(tool, ToolEntry.class);
    return found instanceof NodeCreationDescription row
        ? commands.buildCreateNodeCommandFromTool(node, row)
        : commands.buildCreateContainerCommandFromTool(node, (ContainerCreationDescription) found);
  }

  Command link(String tool, EObject from, EObject to) {
    return commands.buildCreateEdgeCommandFromTool(
        (EdgeTarget) node(from), (EdgeTarget) node(to), tool(tool, EdgeCreationDescription.class));
  }

  Command type(DDiagramElement view, String text) {
    return commands.buildDirectEditLabelFromTool(
        view, view.getDiagramElementMapping().getLabelDirectEdit(), text);
  }

  Command doubleClick(DDiagramElement view) {
    return commands.buildDoubleClickOnElementCommandFromTool(
        view, view.getDiagramElementMapping().getDoubleClickDescription());
  }

  Command delete(DDiagramElement view) {
    return commands.buildDeleteDiagramElement(view);
  }

  Command act(String action, EObject... selected) {
    List<DSemanticDecorator> views = new ArrayList<>(Stream.of(selected).map(this::node).toList());
    return commands.buildOperationActionFromTool(tool(action, OperationAction.class), views);
  }
}
