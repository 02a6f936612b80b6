<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.arraymend.feature" label="ArrayMend" version="1.1.0.qualifier" provider-name="ArrayMend">
  <description>
    Finds the best weights for the surviving elements of a damaged antenna array: the command line,
    the workbench, and the built-in optimizers and tapers.
  </description>
  <license>Eclipse Public License 2.0 (EPL-2.0)</license>

  <!-- Ranges, up to the next major version: a <plugin> would pin one, and block Eclipse's updates. -->
  <requires>
    <import plugin="org.eclipse.core.runtime" version="3.33.0" match="compatible"/>
    <import plugin="org.eclipse.swt" version="3.130.0" match="compatible"/>
    <import plugin="org.eclipse.swt.svg" version="3.130.0" match="compatible"/>
    <import plugin="org.eclipse.ui" version="3.207.0" match="compatible"/>
    <import plugin="org.eclipse.ui.ide" version="3.22.0" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore" version="2.39.0" match="compatible"/>
    <import plugin="org.eclipse.swtchart" version="1.1.0" match="compatible"/>
    <import plugin="com.google.gson" version="2.11.0" match="compatible"/>
    <import plugin="org.apache.commons.commons-csv" version="1.14.0" match="compatible"/>
    <import plugin="org.hipparchus.core" version="4.1.0" match="compatible"/>
    <import plugin="picocli" version="4.7.7" match="compatible"/>
    <import plugin="wrapped.fastexcel-reader" version="0.20.2" match="equivalent"/>
  </requires>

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
  <plugin id="org.arraymend.store" version="0.0.0"/>
  <plugin id="org.arraymend.formats" version="0.0.0"/>
  <plugin id="org.arraymend.model" version="0.0.0"/>
  <plugin id="org.arraymend.model.edit" version="0.0.0"/>
  <plugin id="org.arraymend.report" version="0.0.0"/>
  <plugin id="org.arraymend.diagnosis" version="0.0.0"/>
  <plugin id="org.arraymend.compare" version="0.0.0"/>
  <plugin id="org.arraymend.sweep" version="0.0.0"/>
  <plugin id="org.arraymend.plots" version="0.0.0"/>
  <plugin id="org.arraymend.report.html" version="0.0.0"/>
  <plugin id="org.arraymend.study" version="0.0.0"/>
  <plugin id="org.arraymend.cli" version="0.0.0"/>
  <plugin id="org.arraymend.ui" version="0.0.0"/>
</feature>
