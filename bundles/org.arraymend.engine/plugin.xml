<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="optimizers" name="Optimizers" schema="schema/optimizers.exsd"/>
  <extension-point id="tapers" name="Tapers" schema="schema/tapers.exsd"/>
  <extension-point id="objectives" name="Objectives" schema="schema/objectives.exsd"/>
</plugin>
