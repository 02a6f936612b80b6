<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.objectives">
    <objective id="mask" class="org.arraymend.objectives.MaskObjective"/>
    <objective id="match" class="org.arraymend.objectives.MatchObjective"/>
    <objective id="template" class="org.arraymend.objectives.TemplateObjective"/>
  </extension>
</plugin>
