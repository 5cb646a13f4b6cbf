<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>web</artifactId>
    <version>1</version>
    <relativePath>../web/pom.xml</relativePath>
  </parent>
  <artifactId>greeter-micrometer</artifactId>
  <description>The example service beside Micrometer</description>

  <properties>
    <boot.version>3.5.16</boot.version>
    <slf4j.version>2.0.17</slf4j.version>
    <logback.version>1.5.18</logback.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-tracing-bridge-brave</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../../../../../examples/java/service/src/main/java</sourceDirectory>
    <resources>
      <resource>
        <directory>../../../../../../examples/java/service/src/main/resources</directory>
      </resource>
    </resources>
  </build>
</project>
