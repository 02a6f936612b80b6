<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="lab-climb" class="org.example.lab.HillClimb"/>
  </extension>
  <extension point="org.arraymend.engine.tapers">
    <taper id="lab-gaussian" class="org.example.lab.Gaussian"/>
  </extension>
</plugin>
