<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-runner-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-formula</artifactId>
  <description>The formula language, and loops on the Vector API</description>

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
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
