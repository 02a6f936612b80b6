<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.arraymend.probe</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Writes down what a plain Eclipse shows, for the test of the update site.</description>
</project>
