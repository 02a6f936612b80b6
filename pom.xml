<?xml version="1.0" encoding="UTF-8"?>
<!--
  ./mvnw clean verify            every check and test (./test also sets up what they need)
  ./mvnw clean package -Dquick   the product alone
  ./mvnw clean verify -Dquick -Dstudies=DIR   the product, and a folder of studies run in it
  -Pdist                         adds sources, every platform and the archives (releng/dist)
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.arraymend</groupId>
  <artifactId>arraymend</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>${project.artifactId}</name>
  <description>The best weights for the surviving elements of a damaged antenna array.</description>
  <licenses>
    <license><name>EPL-2.0</name></license>
  </licenses>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <root>${maven.multiModuleProjectDirectory}</root>
    <!-- .mvn/extensions.xml states it too, and cannot read a property. -->
    <tycho.version>5.0.2</tycho.version>
    <test.sources>src-test</test.sources>
    <!-- The platform that the product is built for: this machine's. -->
    <host.os>linux</host.os>
    <host.ws>gtk</host.ws>
    <host.arch>x86_64</host.arch>
    <host.folder>arraymend</host.folder>
    <!-- The built product, with its launcher. -->
    <product.home>${root}/releng/org.arraymend.product/target/products/arraymend/${host.os}/${host.ws}/${host.arch}/${host.folder}</product.home>
  </properties>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/org.arraymend.product</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>--add-modules jdk.incubator.vector -XX:+UseParallelGC -Xmx3g</argLine>
            <systemPropertyVariables>
              <arraymend.root>${root}</arraymend.root>
              <jqwik.database>${project.build.directory}/jqwik</jqwik.database>
              <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-21</executionEnvironment>
          <target><file>${root}/targetplatform/arraymend.target</file></target>
          <environments>
            <environment><os>${host.os}</os><ws>${host.ws}</ws><arch>${host.arch}</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <modules>
        <module>examples</module>
        <module>tests/org.arraymend.tests</module>
        <module>tests/org.arraymend.probe</module>
        <module>tests/org.arraymend.plain.eclipse</module>
        <module>tests/org.arraymend.acceptance</module>
        <module>tests/org.arraymend.ui.tests</module>
        <module>releng/batch</module>
        <module>releng/benchmarks</module>
      </modules>
      <build>
        <!-- Once, here, over all Java in the tree: that takes in the examples and benchmarks. -->
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes><include>**/*.java</include></includes>
                <excludes>
                  <exclude>**/src-gen/**</exclude>
                  <exclude>**/target/**</exclude>
                  <exclude>.build/**</exclude>
                </excludes>
                <googleJavaFormat>
                  <version>1.35.0</version>
                  <reflowLongStrings>false</reflowLongStrings>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <configuration>
              <configLocation>releng/checkstyle.xml</configLocation>
              <sourceDirectories><directory>${root}</directory></sourceDirectories>
              <excludes>**/src-gen/**,**/target/**,.build/**</excludes>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties>
        <!-- Tycho compiles tests even when told to skip them. -->
        <test.sources>none</test.sources>
      </properties>
    </profile>

    <!-- -Dtest=NAME names a test of one bundle, not of each. -->
    <profile>
      <id>one-test</id>
      <activation><property><name>test</name></property></activation>
      <properties>
        <failIfNoTests>false</failIfNoTests>
        <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
      </properties>
    </profile>

    <profile>
      <id>batch</id>
      <activation><property><name>studies</name></property></activation>
      <modules>
        <module>releng/batch</module>
      </modules>
    </profile>

    <profile>
      <id>sirius</id>
      <modules>
        <module>releng/sirius</module>
      </modules>
    </profile>

    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties>
        <host.os>macosx</host.os>
        <host.ws>cocoa</host.ws>
        <host.arch>aarch64</host.arch>
        <host.folder>ArrayMend.app/Contents/Eclipse</host.folder>
      </properties>
    </profile>

    <profile>
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
