<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>web</artifactId>
    <version>1</version>
    <relativePath>../web/pom.xml</relativePath>
  </parent>
  <artifactId>greeter-sleuth</artifactId>
  <description>The example service beside Sleuth</description>

  <dependencies>
    <dependency>
      <groupId>org.springframework.cloud</groupId>
      <artifactId>spring-cloud-starter-sleuth</artifactId>
      <version>3.1.11</version>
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
