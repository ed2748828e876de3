<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-runner-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-engine</artifactId>
  <description>Solves problems, estimates their errors, and stores the work</description>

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
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-netcdf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
