<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>boot</artifactId>
    <version>1</version>
    <relativePath>../boot/pom.xml</relativePath>
  </parent>
  <artifactId>boot-3.2</artifactId>
  <description>The peer on Dubbo 3.2 and Spring Boot 3</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.dubbo</groupId>
      <artifactId>dubbo-spring-boot-starter</artifactId>
      <version>3.2.16</version>
    </dependency>
  </dependencies>
</project>
