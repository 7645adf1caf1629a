<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-formats-support</artifactId>
  <name>covbridge format support</name>
  <description>The scanning and writing of lines, JSON and XML that the bundled formats share.</description>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.covbridge</groupId>
          <artifactId>covbridge-testdata</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
