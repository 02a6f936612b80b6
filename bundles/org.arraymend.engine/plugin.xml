<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="optimizers" name="Optimizers"/>
  <extension-point id="tapers" name="Tapers"/>
  <extension-point id="objectives" name="Objectives"/>
</plugin>
