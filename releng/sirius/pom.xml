<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>arraymend</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>sirius</artifactId>
  <packaging>pom</packaging>

  <!-- Only the profile "sirius" reaches this folder, so no other module sees a p2 repository. -->
  <modules>
    <module>org.arraymend.sirius.feature</module>
    <module>org.arraymend.sirius.product</module>
    <!-- Last, because a test starts the product's command line. -->
    <module>org.arraymend.sirius.tests</module>
  </modules>

  <!-- Apart from Sirius's own, these are the sites in the target definition of Sirius 7.6.0. -->
  <properties>
    <p2.host>https://download.eclipse.org</p2.host>
    <p2.sirius>${p2.host}/sirius/updates/releases/7.6.0/2025-09</p2.sirius>
    <p2.aql>${p2.host}/acceleo/updates/releases/4.2/R202510230846</p2.aql>
    <p2.eef>${p2.host}/modeling/emft/eef/updates/releases/2.1/R202505131345</p2.eef>
    <p2.gmf>${p2.host}/modeling/gmp/gmf-runtime/updates/releases/R202508120942</p2.gmf>
    <p2.notation>${p2.host}/modeling/gmp/gmf-notation/updates/releases/R202211151334</p2.notation>
    <p2.gef>${p2.host}/tools/gef/classic/release/3.24.0</p2.gef>
    <p2.orbit>${p2.host}/tools/orbit/simrel/orbit-aggregation/2025-09</p2.orbit>
    <p2.eclipse>${p2.host}/releases/2025-12</p2.eclipse>
  </properties>

  <repositories>
    <repository><id>sirius</id><layout>p2</layout><url>${p2.sirius}</url></repository>
    <repository><id>aql</id><layout>p2</layout><url>${p2.aql}</url></repository>
    <repository><id>eef</id><layout>p2</layout><url>${p2.eef}</url></repository>
    <repository><id>gmf</id><layout>p2</layout><url>${p2.gmf}</url></repository>
    <repository><id>notation</id><layout>p2</layout><url>${p2.notation}</url></repository>
    <repository><id>gef</id><layout>p2</layout><url>${p2.gef}</url></repository>
    <repository><id>orbit</id><layout>p2</layout><url>${p2.orbit}</url></repository>
    <repository><id>eclipse</id><layout>p2</layout><url>${p2.eclipse}</url></repository>
  </repositories>

  <profiles>
    <!-- -Dp2.all=URL names one repository that holds everything. -->
    <profile>
      <id>one-repository</id>
      <activation><property><name>p2.all</name></property></activation>
      <properties>
        <p2.sirius>${p2.all}</p2.sirius>
        <p2.aql>${p2.all}</p2.aql>
        <p2.eef>${p2.all}</p2.eef>
        <p2.gmf>${p2.all}</p2.gmf>
        <p2.notation>${p2.all}</p2.notation>
        <p2.gef>${p2.all}</p2.gef>
        <p2.orbit>${p2.all}</p2.orbit>
        <p2.eclipse>${p2.all}</p2.eclipse>
      </properties>
    </profile>
  </profiles>
</project>
