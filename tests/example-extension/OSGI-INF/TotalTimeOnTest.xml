<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.fatigue.TotalTimeOnTest">
  <implementation class="com.example.fatigue.TotalTimeOnTest"/>
  <service><provide interface="org.meantime.analysis.Analysis"/></service>
</scr:component>
