<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../bundles</relativePath>
  </parent>
  <artifactId>examples</artifactId>
  <packaging>pom</packaging>
  <description>Holds the lab's plug-in to the product's compiler checks. It is in no feature.</description>

  <modules>
    <module>lab-plugin</module>
  </modules>
</project>
