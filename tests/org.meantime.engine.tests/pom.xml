<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meantime</groupId>
    <artifactId>meantime</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.meantime.engine.tests</artifactId>
  <packaging>jar</packaging>
  <description>Tests of everything below the screen, outside OSGi.</description>
  <properties><argLine>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Djava.awt.headless=true -Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider</argLine></properties>
  <dependencies>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.data</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.plot</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.analysis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.distributions</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.kit</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.montecarlo</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.estimators</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.gof</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.lifedata</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.studies</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.planning</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.repairable</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.maintainability</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.regression</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.degradation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.decisions</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.systems</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.importer</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.project</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.extensions</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.meantime</groupId><artifactId>org.meantime.cli</artifactId><version>${project.version}</version></dependency>
    <!-- The versions of releng/meantime.target. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>1.3</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>commons-cli</groupId><artifactId>commons-cli</artifactId><version>1.11.0</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>6.0.0</version></dependency>
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.22.0</version></dependency>
    <dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId><version>1.23.0</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version></dependency>
  </dependencies>
</project>
