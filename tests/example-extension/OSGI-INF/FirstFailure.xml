<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.fatigue.FirstFailure">
  <implementation class="com.example.fatigue.FirstFailure"/>
  <service><provide interface="org.meantime.analysis.Analysis"/></service>
</scr:component>
