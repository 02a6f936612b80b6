<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.arraymend.engine.tapers">
    <taper id="uniform" class="org.arraymend.tapers.Uniform"/>
    <taper id="chebyshev" class="org.arraymend.tapers.Chebyshev"/>
    <taper id="taylor" class="org.arraymend.tapers.Taylor"/>
    <taper id="circular-taylor" class="org.arraymend.tapers.CircularTaylor"/>
    <taper id="bayliss" class="org.arraymend.tapers.Bayliss"/>
    <taper id="binomial" class="org.arraymend.tapers.Binomial"/>
    <taper id="hamming" class="org.arraymend.tapers.CosineSum$Hamming"/>
    <taper id="hann" class="org.arraymend.tapers.CosineSum$Hann"/>
    <taper id="blackman" class="org.arraymend.tapers.CosineSum$Blackman"/>
    <taper id="kaiser" class="org.arraymend.tapers.Kaiser"/>
    <taper id="cosine" class="org.arraymend.tapers.CosineOnPedestal"/>
  </extension>
</plugin>
