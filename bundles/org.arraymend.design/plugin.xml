<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.arraymend.design.perspective" name="ArrayMend Diagrams"
        icon="icons/study.svg" class="org.arraymend.design.DiagramPerspective"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.arraymend.design.inOurPerspectives">
      <with variable="activeWorkbenchWindow.activePerspective">
        <or>
          <equals value="org.arraymend.ui.perspective"/>
          <equals value="org.arraymend.design.perspective"/>
        </or>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:window">
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Layout for Diagrams">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
            value="org.arraymend.design.perspective"/>
        <visibleWhen><reference definitionId="org.arraymend.design.inOurPerspectives"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Layout for Charts">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
            value="org.arraymend.ui.perspective"/>
        <visibleWhen><reference definitionId="org.arraymend.design.inOurPerspectives"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Without Sirius, nothing reads the rest. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.arraymend.design" name="ArrayMend" class="org.arraymend.design.Registrar"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
        class="org.arraymend.design.EditorAdapters">
      <adapter type="org.arraymend.model.Study"/>
      <adapter type="org.arraymend.model.Scenario"/>
    </factory>
  </extension>
</plugin>
