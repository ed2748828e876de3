<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-runner-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-netcdf</artifactId>
  <description>Reads and writes classic NetCDF, and reads NetCDF-4</description>

  <dependencies>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
