<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>arraymend</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.arraymend.batch</artifactId>
  <packaging>pom</packaging>
  <description>Runs a folder of studies in the built product. It comes after the product in the build.</description>

  <properties>
    <!-- A folder or one study. Relative paths start at the root of the checkout. -->
    <studies>examples</studies>
    <studies.out>${project.build.directory}/studies</studies.out>
    <!-- Where CI servers look for test reports. -->
    <studies.junit>${project.build.directory}/surefire-reports/TEST-studies.xml</studies.junit>
    <!-- Further flags of the run command. -->
    <studies.flags/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>run-studies</id>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${product.home}/arraymend</executable>
              <workingDirectory>${root}</workingDirectory>
              <commandlineArgs>run "${studies}" --out "${studies.out}" --junit "${studies.junit}" ${studies.flags}</commandlineArgs>
              <environmentVariables><JAVA_HOME>${java.home}</JAVA_HOME></environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
