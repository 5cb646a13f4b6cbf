<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>peers</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>brave</artifactId>
  <description>The Dubbo 3.3 peer with Brave's filter</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>dubbo-3.3</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>io.zipkin.brave</groupId>
      <artifactId>brave-instrumentation-dubbo</artifactId>
      <version>6.3.1</version>
    </dependency>
    <dependency>
      <groupId>io.zipkin.brave</groupId>
      <artifactId>brave-context-slf4j</artifactId>
      <version>6.3.1</version>
    </dependency>
  </dependencies>
</project>
