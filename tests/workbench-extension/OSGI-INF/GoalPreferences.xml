<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.goals.GoalPreferences">
  <implementation class="com.example.goals.GoalPreferences"/>
  <service><provide interface="org.meantime.workbench.PreferencePage"/></service>
</scr:component>
