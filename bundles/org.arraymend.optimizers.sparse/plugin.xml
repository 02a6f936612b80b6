<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="gsco" class="org.arraymend.optimizers.sparse.GreedySparse"/>
  </extension>
</plugin>
