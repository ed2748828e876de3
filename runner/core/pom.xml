<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-runner-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-core</artifactId>
  <description>Providers, problems, their analysis, the time loop and its observers</description>

  <dependencies>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-formula</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
