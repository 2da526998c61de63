<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meantime</groupId>
    <artifactId>meantime</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.meantime.product.tests</artifactId>
  <packaging>jar</packaging>
  <description>Tests of the built product from outside, and of the source tree.</description>
  <dependencies>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.data</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.plot</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.analysis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version></dependency>
  </dependencies>
</project>
