<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-plugins</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>frozen-envelope</artifactId>
</project>
