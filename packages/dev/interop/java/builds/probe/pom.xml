<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>peers</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>probe</artifactId>
  <packaging>pom</packaging>
  <description>The probe, on each Dubbo that the filter supports</description>

  <modules>
    <module>../probe-2.7.3</module>
    <module>../probe-2.7.5</module>
    <module>../probe-2.7.23</module>
    <module>../probe-3.0.15</module>
    <module>../probe-3.1.11</module>
    <module>../probe-3.2.16</module>
    <module>../probe-3.3.6</module>
  </modules>

  <properties>
    <dubbo.version>${dubbo3.version}</dubbo.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dubbo-trace</groupId>
      <artifactId>dubbo-trace-filter</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.dubbo</groupId>
      <artifactId>dubbo</artifactId>
      <version>${dubbo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-reload4j</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../probe/java</sourceDirectory>
    <resources>
      <resource>
        <directory>../../probe/resources</directory>
      </resource>
      <resource>
        <directory>../../reload4j</directory>
      </resource>
      <resource>
        <directory>../../peer/common/resources</directory>
      </resource>
    </resources>
  </build>
</project>
