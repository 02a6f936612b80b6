<?xml version="1.0" encoding="UTF-8"?>
<!-- Drives the workbench of the real product. It needs a display; ./test provides one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.arraymend.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.arraymend.standalone.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <!-- The tests answer modal dialogs, so they keep off the display's thread. -->
          <useUIThread>false</useUIThread>
          <product>org.arraymend.ui.product</product>
          <application>org.arraymend.ui.workbench</application>
          <argLine>--enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -Xmx2g</argLine>
          <systemProperties>
            <user.home>${project.build.directory}/home</user.home>
            <arraymend.home>${root}</arraymend.home>
          </systemProperties>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <forkedProcessTimeoutInSeconds>2400</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
