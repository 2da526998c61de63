<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.meantime</groupId>
  <artifactId>org.meantime.windows</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The program that opens the workbench on Windows. It finds Java, and holds none of Meantime's code.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>com.akathist.maven.plugins.launch4j</groupId>
        <artifactId>launch4j-maven-plugin</artifactId>
        <version>2.5.2</version>
        <executions>
          <execution><phase>package</phase><goals><goal>launch4j</goal></goals></execution>
        </executions>
        <configuration>
          <!-- Windows ignores case and prefers .exe to .cmd, so a Meantime.exe would take the commands that are typed as "meantime". -->
          <outfile>${project.build.directory}/Meantime Workbench.exe</outfile>
          <headerType>gui</headerType>
          <icon>${project.basedir}/meantime.ico</icon>
          <errTitle>Meantime</errTitle>
          <downloadUrl>https://adoptium.net</downloadUrl>
          <dontWrapJar>true</dontWrapJar>
          <!-- A jar must be named, and is looked for in the working folder, which is therefore our own. -->
          <jar>plugins</jar>
          <chdir>.</chdir>
          <classPath>
            <mainClass>org.meantime.launcher.Windowed</mainClass>
            <addDependencies>false</addDependencies>
            <preCp>%EXEDIR%\plugins\org.meantime.launcher_*.jar;%EXEDIR%\plugins\org.eclipse.equinox.launcher_*.jar</preCp>
          </classPath>
          <jre>
            <path>runtime;%JAVA_HOME%;%PATH%</path>
            <minVersion>17</minVersion>
            <requires64Bit>true</requires64Bit>
            <opts>
              <opt>-Xlog:disable</opt>
              <opt>-XX:MaxRAMPercentage=50</opt>
              <opt>--enable-native-access=ALL-UNNAMED</opt>
              <opt>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED</opt>
              <opt>%MEANTIME_JAVA_OPTIONS%</opt>
            </opts>
          </jre>
          <messages>
            <jreNotFoundErr>Java was not found. Install a 64-bit Java.</jreNotFoundErr>
            <jreVersionErr>Meantime needs Java of at least version</jreVersionErr>
          </messages>
          <versionInfo>
            <fileVersion>1.0.0.0</fileVersion>
            <txtFileVersion>1.0.0</txtFileVersion>
            <productVersion>1.0.0.0</productVersion>
            <txtProductVersion>1.0.0</txtProductVersion>
            <fileDescription>Meantime</fileDescription>
            <productName>Meantime</productName>
            <companyName>Meantime</companyName>
            <copyright>The authors of Meantime</copyright>
            <trademarks>None</trademarks>
            <internalName>Meantime</internalName>
            <originalFilename>Meantime Workbench.exe</originalFilename>
          </versionInfo>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution><id>licence</id><phase>package</phase><goals><goal>unpack</goal></goals></execution>
        </executions>
        <configuration>
          <artifactItems>
            <artifactItem>
              <groupId>net.sf.launch4j</groupId>
              <artifactId>launch4j</artifactId>
              <version>3.50</version>
              <classifier>workdir-linux64</classifier>
            </artifactItem>
          </artifactItems>
          <includes>*/head/LICENSE.txt</includes>
          <outputDirectory>${project.build.directory}/licence</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
