<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.fatigue.CountsView">
  <implementation class="com.example.fatigue.CountsView"/>
  <service><provide interface="org.meantime.workbench.View"/></service>
</scr:component>
