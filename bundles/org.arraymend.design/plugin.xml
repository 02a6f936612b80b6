<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius, nothing reads these extensions and no class of this bundle is loaded. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.arraymend.design" name="ArrayMend" class="org.arraymend.design.Registrar"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
        class="org.arraymend.design.EditorAdapters">
      <adapter type="org.arraymend.model.Study"/>
    </factory>
  </extension>
</plugin>
