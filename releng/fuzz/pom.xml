<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches Jazzer for ./run. It is no part of the product's build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.arraymend</groupId>
  <artifactId>fuzz</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><version>0.30.0</version></dependency>
  </dependencies>
</project>
