<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>peers</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>otel</artifactId>
  <description>The Dubbo 3.3 peer and the OpenTelemetry agent, which is given to -javaagent</description>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>dubbo-3.3</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>io.opentelemetry.javaagent</groupId>
      <artifactId>opentelemetry-javaagent</artifactId>
      <version>2.31.0</version>
    </dependency>
  </dependencies>
</project>
