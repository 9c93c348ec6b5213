<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Permitta" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Permitta"/>
      <property name="applicationXMI" value="org.permitta.workbench/Application.e4xmi"/>
      <property name="cssTheme" value="none"/>
      <!-- A saved model would outlive upgrades and removed plug-ins, so only the layout is remembered. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
</plugin>
