<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.permitta</groupId>
    <artifactId>permitta</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.permitta.plot.nebula</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Built only with -Pnebula. Set these to use a mirror. -->
  <properties>
    <nebula.site>https://download.eclipse.org/nebula/updates/release/latest</nebula.site>
    <draw2d.site>https://download.eclipse.org/tools/gef/classic/release/latest</draw2d.site>
  </properties>

  <repositories>
    <repository>
      <id>nebula</id>
      <layout>p2</layout>
      <url>${nebula.site}</url>
    </repository>
    <repository>
      <id>draw2d</id>
      <layout>p2</layout>
      <url>${draw2d.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <!-- Gathers the three bundles to install in target/nebula. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>org.eclipse.draw2d,org.eclipse.nebula.visualization.xygraph</includeArtifactIds>
              <outputDirectory>${permitta.root}/target/nebula</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <buildDirectory>${permitta.root}/target/nebula</buildDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
