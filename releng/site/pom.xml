<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meantime</groupId>
    <artifactId>meantime</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.meantime.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 site, with all that Meantime depends on, so that it alone is a target platform.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><includeAllDependencies>true</includeAllDependencies></configuration>
      </plugin>
    </plugins>
  </build>
</project>
