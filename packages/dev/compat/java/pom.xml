<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>released-program</artifactId>
  <version>1</version>
  <description>The dependencies of Program.java, by their released names</description>

  <dependencies>
    <dependency>
      <groupId>dubbo-trace</groupId>
      <artifactId>dubbo-trace-filter</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>dubbo-trace</groupId>
      <artifactId>dubbo-trace-filter-alibaba</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.dubbo</groupId>
      <artifactId>dubbo</artifactId>
      <version>2.7.23</version>
    </dependency>
    <dependency>
      <groupId>com.alibaba</groupId>
      <artifactId>dubbo</artifactId>
      <version>2.6.12</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.2.13</version>
    </dependency>
  </dependencies>
</project>
