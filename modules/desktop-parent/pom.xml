<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crumple</groupId>
    <artifactId>crumple</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crumple-desktop-parent</artifactId>
  <packaging>pom</packaging>
  <description>How the desktop's NetBeans Platform modules are built</description>

  <properties>
    <netbeans.version>RELEASE280</netbeans.version>
    <jogl.version>2.6.0</jogl.version>
    <maven.compiler.proc>full</maven.compiler.proc>
    <errorprone.flags>-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone.flags>
  </properties>

  <dependencies>
    <!-- The libraries module holds the only copy. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>14.4</version>
        <extensions>true</extensions>
        <configuration>
          <brandingToken>crumple</brandingToken>
          <cluster>crumple</cluster>
          <codeNameBase>${module.name}</codeNameBase>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- A module's manifest names jars that are beside it only in the built application. -->
            <arg>-Xlint:-path</arg>
          </compilerArgs>
          <!-- These, with what they depend on, turn annotations into bundles and registrations. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-loaders</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-netbeans-modules-options-api</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-netbeans-modules-sendopts</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-netbeans-modules-settings</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-windows</artifactId>
              <version>${netbeans.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
