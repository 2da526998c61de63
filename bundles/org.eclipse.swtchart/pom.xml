<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meantime</groupId>
    <artifactId>meantime</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.eclipse.swtchart</artifactId>
  <packaging>eclipse-plugin</packaging>
  <version>1.1.0-SNAPSHOT</version>
  <description>SWTChart's published jar needs Java 21, so its unchanged sources are compiled here for 17.</description>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                  <includes>org/**</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/upstream</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration><compilerArgs combine.self="override"/></configuration>
      </plugin>
    </plugins>
  </build>
</project>
