<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.arraymend.standalone.feature" label="ArrayMend Standalone" version="1.1.0.qualifier"
    provider-name="ArrayMend">
  <description>
    Makes ArrayMend a product of its own: the launcher, the files beside it and the platform.
    Do not install it into another Eclipse.
  </description>
  <license>Eclipse Public License 2.0 (EPL-2.0)</license>

  <includes id="org.arraymend.feature" version="0.0.0"/>
  <plugin id="org.arraymend.launcher" version="0.0.0"/>
  <plugin id="org.arraymend.ui.standalone" version="0.0.0"/>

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
