<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.arraymend.sirius.feature" label="ArrayMend with Sirius" version="1.1.0.qualifier"
    provider-name="ArrayMend">
  <includes id="org.arraymend.standalone.feature" version="0.0.0"/>
  <includes id="org.arraymend.design.feature" version="0.0.0"/>
  <!-- Bundles, not Sirius's features: those pin other features, and with them another EMF. -->
  <requires>
    <import plugin="org.eclipse.sirius.common.acceleo.aql"/>
    <import plugin="org.eclipse.sirius.common.ui.ext"/>
    <import plugin="org.eclipse.sirius.diagram.ui"/>
    <import plugin="org.eclipse.sirius.diagram.ui.ext"/>
    <import plugin="org.eclipse.sirius.properties.defaultrules"/>
    <import plugin="org.eclipse.sirius.properties.edit"/>
    <import plugin="org.eclipse.sirius.table.ui"/>
    <import plugin="org.eclipse.sirius.table.ui.ext"/>
    <import plugin="org.eclipse.sirius.ui.editor"/>
    <import plugin="org.eclipse.sirius.ui.ext"/>
    <import plugin="org.eclipse.sirius.ui.properties"/>
    <import plugin="org.eclipse.sirius.ui.properties.ext.widgets.reference"/>
    <import plugin="org.eclipse.eef.ide.ui.properties"/>
    <import plugin="org.eclipse.gmf.runtime.diagram.ui.providers"/>
    <import plugin="org.eclipse.gmf.runtime.diagram.ui.providers.ide"/>
  </requires>
</feature>
