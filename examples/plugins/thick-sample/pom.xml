<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>permitta-examples</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>thick-sample</artifactId>
  <name>Thick sample</name>
</project>
