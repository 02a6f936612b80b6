<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.arraymend.feature" label="ArrayMend" version="1.1.0.qualifier" provider-name="ArrayMend">
  <description>
    Finds the best weights for the surviving elements of a damaged antenna array: the command line,
    the workbench, and the built-in optimizers and tapers.
  </description>
  <license>Eclipse Public License 2.0 (EPL-2.0)</license>

  <plugin id="org.arraymend.numerics" version="0.0.0"/>
  <plugin id="org.arraymend.core" version="0.0.0"/>
  <plugin id="org.arraymend.engine" version="0.0.0"/>
  <plugin id="org.arraymend.tapers" version="0.0.0"/>
  <plugin id="org.arraymend.objectives" version="0.0.0"/>
  <plugin id="org.arraymend.optimizers.convex" version="0.0.0"/>
  <plugin id="org.arraymend.optimizers.evolutionary" version="0.0.0"/>
  <plugin id="org.arraymend.optimizers.swarm" version="0.0.0"/>
  <plugin id="org.arraymend.optimizers.classic" version="0.0.0"/>
  <plugin id="org.arraymend.optimizers.sparse" version="0.0.0"/>
  <plugin id="org.arraymend.formats" version="0.0.0"/>
  <plugin id="org.arraymend.model" version="0.0.0"/>
  <plugin id="org.arraymend.model.edit" version="0.0.0"/>
  <plugin id="org.arraymend.report" version="0.0.0"/>
  <plugin id="org.arraymend.diagnosis" version="0.0.0"/>
  <plugin id="org.arraymend.compare" version="0.0.0"/>
  <plugin id="org.arraymend.sweep" version="0.0.0"/>
  <plugin id="org.arraymend.report.html" version="0.0.0"/>
  <plugin id="org.arraymend.study" version="0.0.0"/>
  <plugin id="org.arraymend.cli" version="0.0.0"/>
  <plugin id="org.arraymend.launcher" version="0.0.0"/>
  <plugin id="org.arraymend.ui" version="0.0.0"/>

  <!-- Needed at run time, though no manifest of ours names them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.jface.databinding" version="0.0.0"/>
  <plugin id="org.eclipse.ui.editors" version="0.0.0"/>
  <plugin id="org.eclipse.ui.forms" version="0.0.0"/>
  <plugin id="org.eclipse.ui.ide.application" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>

  <!-- SWT's native code. A target made of Maven artifacts does not bring it in by itself. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
