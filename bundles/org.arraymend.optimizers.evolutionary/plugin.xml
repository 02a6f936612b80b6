<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="bsa" class="org.arraymend.optimizers.evolutionary.BacktrackingSearch"/>
    <optimizer id="ga" class="org.arraymend.optimizers.evolutionary.GeneticAlgorithm"/>
    <optimizer id="ps" class="org.arraymend.optimizers.evolutionary.PatternSearch"/>
    <optimizer id="ga-ps" class="org.arraymend.optimizers.evolutionary.GeneticPatternSearch"/>
    <optimizer id="de" class="org.arraymend.optimizers.evolutionary.DifferentialEvolution"/>
  </extension>
</plugin>
