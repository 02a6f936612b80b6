<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.optimizers">
    <optimizer id="pso" class="org.arraymend.optimizers.swarm.ParticleSwarm"/>
    <optimizer id="ipso" class="org.arraymend.optimizers.swarm.ImprovedSwarm"/>
    <optimizer id="ipsowm" class="org.arraymend.optimizers.swarm.WaveletSwarm"/>
    <optimizer id="bso" class="org.arraymend.optimizers.swarm.BrainStorm"/>
    <optimizer id="cuckoo" class="org.arraymend.optimizers.swarm.CuckooSearch"/>
    <optimizer id="firefly" class="org.arraymend.optimizers.swarm.Firefly"/>
    <optimizer id="gwo" class="org.arraymend.optimizers.swarm.GreyWolf"/>
  </extension>
</plugin>
