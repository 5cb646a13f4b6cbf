<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
    <relativePath>../shop/pom.xml</relativePath>
  </parent>
  <artifactId>shop-3-3.2</artifactId>

  <properties>
    <boot.version>3.5.16</boot.version>
    <slf4j.version>2.0.17</slf4j.version>
    <logback.version>1.5.18</logback.version>
    <openfeign.version>4.3.0</openfeign.version>
    <shop.boot>boot3</shop.boot>
    <dubbo.version>3.2.16</dubbo.version>
  </properties>
</project>
