<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>peers</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>tlog</artifactId>
  <description>The Dubbo 2.7 peer with TLog's filter</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>dubbo-2.7</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>com.yomahub</groupId>
      <artifactId>tlog-dubbo</artifactId>
      <version>1.5.2</version>
    </dependency>
  </dependencies>
</project>
