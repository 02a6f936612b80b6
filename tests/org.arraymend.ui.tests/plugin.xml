<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="gate" class="org.arraymend.ui.tests.Gate"/>
  </extension>
</plugin>
