<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.goals.SetGoal">
  <implementation class="com.example.goals.SetGoal"/>
  <service><provide interface="org.meantime.workbench.MenuEntry"/></service>
</scr:component>
