<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arraymend</groupId>
    <artifactId>sirius</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.arraymend.sirius.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Uses the editors in a workbench with Sirius. It needs a display.</description>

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
                <id>org.arraymend.sirius.feature</id>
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
          <product>org.arraymend.ui.product</product>
          <application>org.arraymend.ui.workbench</application>
          <argLine>--enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -Xmx2g</argLine>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <arraymend.root>${root}</arraymend.root>
            <arraymend.sirius.home>${root}/releng/sirius/org.arraymend.sirius.product/target/products/arraymend-sirius/${host.os}/${host.ws}/${host.arch}/${host.folder}</arraymend.sirius.home>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
