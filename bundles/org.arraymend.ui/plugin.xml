<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- This also reaches a user's own Eclipse. What is for our product alone is in ui.standalone. -->
<plugin>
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
    <view id="org.arraymend.ui.solid" name="3-D" icon="icons/solid.svg"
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
    <view id="org.arraymend.ui.beams" name="Beams" icon="icons/beams.svg"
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
</plugin>
