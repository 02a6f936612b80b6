<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="least-squares" class="org.arraymend.optimizers.classic.LeastSquares"/>
    <optimizer id="ift" class="org.arraymend.optimizers.classic.IterativeFourier"/>
  </extension>
</plugin>
