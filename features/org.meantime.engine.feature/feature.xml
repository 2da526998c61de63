<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.meantime.engine.feature" label="Meantime Engine" version="1.0.0.qualifier" provider-name="Meantime">
  <description>The analyses and the command line, with no user interface.</description>
  <plugin id="org.meantime.data" version="0.0.0"/>
  <plugin id="org.meantime.plot" version="0.0.0"/>
  <plugin id="org.meantime.analysis" version="0.0.0"/>
  <plugin id="org.meantime.distributions" version="0.0.0"/>
  <plugin id="org.meantime.kit" version="0.0.0"/>
  <plugin id="org.meantime.montecarlo" version="0.0.0"/>
  <plugin id="org.meantime.estimators" version="0.0.0"/>
  <plugin id="org.meantime.gof" version="0.0.0"/>
  <plugin id="org.meantime.lifedata" version="0.0.0"/>
  <plugin id="org.meantime.studies" version="0.0.0"/>
  <plugin id="org.meantime.planning" version="0.0.0"/>
  <plugin id="org.meantime.repairable" version="0.0.0"/>
  <plugin id="org.meantime.maintainability" version="0.0.0"/>
  <plugin id="org.meantime.regression" version="0.0.0"/>
  <plugin id="org.meantime.degradation" version="0.0.0"/>
  <plugin id="org.meantime.decisions" version="0.0.0"/>
  <plugin id="org.meantime.systems" version="0.0.0"/>
  <plugin id="org.meantime.importer" version="0.0.0"/>
  <plugin id="org.meantime.project" version="0.0.0"/>
  <plugin id="org.meantime.report" version="0.0.0"/>
  <plugin id="org.meantime.extensions" version="0.0.0"/>
  <plugin id="org.meantime.cli" version="0.0.0"/>
  <plugin id="org.meantime.launcher" version="0.0.0"/>
  <!-- Needed at run time, though nothing above requires them by name. -->
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
