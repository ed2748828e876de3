<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-plugins</artifactId>
  <packaging>pom</packaging>
  <description>Drop-ins that are built against the API alone</description>

  <modules>
    <module>lawson-rk4</module>
    <module>double-sine-gordon</module>
    <module>finite-difference</module>
    <module>corrected-lie-plugin</module>
    <module>frozen-envelope</module>
    <module>exponential-heun</module>
    <module>adaptive-lawson</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
  </build>
</project>
