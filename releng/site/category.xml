<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.meantime.engine.feature"><category name="meantime"/></feature>
  <feature id="org.meantime.workbench.feature"><category name="meantime"/></feature>
  <category-def name="meantime" label="Meantime"/>
</site>
