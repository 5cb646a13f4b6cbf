<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dubbo-trace</groupId>
    <artifactId>dubbo-trace-filters</artifactId>
    <version>0.1.0</version>
    <relativePath>../../packages/java/pom.xml</relativePath>
  </parent>
  <artifactId>dubbo-trace-examples</artifactId>
  <packaging>pom</packaging>
  <description>Installs the Java side, and builds a service that uses it</description>

  <modules>
    <module>../../packages/java</module>
    <module>service</module>
  </modules>
</project>
