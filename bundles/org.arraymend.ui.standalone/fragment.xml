<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What changes the whole workbench, and so must never reach a user's own Eclipse. -->
<fragment>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.arraymend.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="ArrayMend" application="org.arraymend.ui.workbench">
      <property name="appName" value="ArrayMend"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.arraymend.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.arraymend.ui.theme" label="ArrayMend" basestylesheeturi="css/arraymend.css"/>
    <theme id="org.arraymend.ui.theme.dark" label="ArrayMend Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.arraymend.ui" name="ArrayMend"/>
    <command id="org.arraymend.ui.new" name="New Study" categoryId="org.arraymend.ui"/>
    <command id="org.arraymend.ui.open" name="Open Study" categoryId="org.arraymend.ui"/>
    <command id="org.arraymend.ui.run" name="Run" categoryId="org.arraymend.ui"/>
    <command id="org.arraymend.ui.help" name="Help on This" categoryId="org.arraymend.ui"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.arraymend.ui.keys" name="ArrayMend" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.arraymend.ui.new" sequence="M1+N" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.arraymend.ui.open" sequence="M1+O" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.arraymend.ui.run" sequence="M1+R" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.arraymend.ui.help" sequence="F1" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.arraymend.ui.keys"/>
  </extension>

  <!-- What the platform's bundles add for programmers. The activity is never enabled. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.arraymend.ui.programming" name="Programming"/>
    <activityPatternBinding activityId="org.arraymend.ui.programming"
        pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring)/.*"/>
    <activityPatternBinding activityId="org.arraymend.ui.programming"
        pattern="org\.eclipse\.ui\.editors/.*(actionSet|[dD]elimit|Annotation|[wW]izard|[eE]dit.*Position).*"/>
    <activityPatternBinding activityId="org.arraymend.ui.programming"
        pattern="org\.eclipse\.ui\.ide/.*(actionSet|[kK]eyAssist|[oO]penLocalFile|[bB]ookmark|TaskList|AllMarkers|[pP]references).*"/>
    <activityPatternBinding activityId="org.arraymend.ui.programming"
        pattern="org\.eclipse\.ui(\.workbench\.texteditor)?/.*(actionSet|[kK]eyAssist|minimap).*"/>
  </extension>
</fragment>
