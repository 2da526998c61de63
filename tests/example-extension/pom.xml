<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.fatigue</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>
  <description>Builds against Meantime's p2 site alone: mvn package -Dmeantime.site=file:/PATH/TO/UNPACKED/SITE</description>
  <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
  <repositories>
    <repository><id>meantime</id><layout>p2</layout><url>${meantime.site}</url></repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
