<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.breather</groupId>
    <artifactId>breather-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>breather-spectral</artifactId>
  <description>Spectral spaces</description>

  <dependencies>
    <dependency>
      <groupId>dev.breather</groupId>
      <artifactId>breather-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- The module exports nothing, so its providers must be asked for. -->
          <additionalOptions>--show-packages all</additionalOptions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>vectors-of-128-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.options} -XX:MaxVectorSize=16</argLine>
              <reportNameSuffix>128-bits</reportNameSuffix>
              <systemPropertyVariables>
                <widest.vector.bits>128</widest.vector.bits>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>vectors-of-256-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.options} -XX:MaxVectorSize=32</argLine>
              <reportNameSuffix>256-bits</reportNameSuffix>
              <systemPropertyVariables>
                <widest.vector.bits>256</widest.vector.bits>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
