<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>probe</artifactId>
    <version>1</version>
    <relativePath>../probe/pom.xml</relativePath>
  </parent>
  <artifactId>probe-2.7.23</artifactId>

  <properties>
    <dubbo.version>2.7.23</dubbo.version>
  </properties>
</project>
