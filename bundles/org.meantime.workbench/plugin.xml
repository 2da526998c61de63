<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Meantime" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Meantime"/>
      <property name="applicationXMI" value="org.meantime.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.meantime.workbench/org.meantime.workbench.internal.LifeCycle"/>
      <property name="cssTheme" value="org.meantime.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.meantime.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.meantime.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
