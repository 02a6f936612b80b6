<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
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
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.arraymend.ui.perspective" name="ArrayMend" icon="icons/study.svg"
        class="org.arraymend.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.arraymend.ui" name="ArrayMend"/>
    <view id="org.arraymend.ui.pattern" name="Pattern" icon="icons/pattern.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.polar" name="Polar" icon="icons/polar.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.map" name="u–v Map" icon="icons/map.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.weights" name="Weights" icon="icons/weights.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.convergence" name="Convergence" icon="icons/convergence.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.results" name="Results" icon="icons/table.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.tradeoff" name="Trade-off" icon="icons/tradeoff.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.comparison" name="Comparison" icon="icons/comparison.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.sweep" name="Sweep" icon="icons/sweep.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
    <view id="org.arraymend.ui.diagnosis" name="Diagnosis" icon="icons/diagnosis.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.views.StudyView"/>
  </extension>
  <!-- As XML, a study is read in the encoding that it declares. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="study" name="ArrayMend Study" base-type="org.eclipse.core.runtime.xml"
        file-extensions="study"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.arraymend.ui.studyEditor" name="Study Editor" icon="icons/study.svg"
        extensions="study" default="true" class="org.arraymend.ui.editor.StudyEditor">
      <contentTypeBinding contentTypeId="org.arraymend.ui.study"/>
    </editor>
    <editor id="org.arraymend.ui.welcome" name="Welcome" icon="icons/study.svg"
        class="org.arraymend.ui.app.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.arraymend.ui" name="ArrayMend"/>
    <wizard id="org.arraymend.ui.newStudy" name="Study" icon="icons/new.svg"
        category="org.arraymend.ui" class="org.arraymend.ui.files.NewStudyWizard">
      <description>An array, its healthy weights and a first run.</description>
    </wizard>
  </extension>
  <extension id="problem" name="Study Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.arraymend.ui" name="ArrayMend"/>
    <command id="org.arraymend.ui.new" name="New Study" categoryId="org.arraymend.ui"/>
    <command id="org.arraymend.ui.open" name="Open Study" categoryId="org.arraymend.ui"/>
    <command id="org.arraymend.ui.run" name="Run" categoryId="org.arraymend.ui"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.arraymend.ui.keys" name="ArrayMend" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.arraymend.ui.new" sequence="M1+N" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.arraymend.ui.open" sequence="M1+O" schemeId="org.arraymend.ui.keys"/>
    <key commandId="org.arraymend.ui.run" sequence="M1+R" schemeId="org.arraymend.ui.keys"/>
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
</plugin>
