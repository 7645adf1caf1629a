<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-formats-clover</artifactId>
  <name>covbridge Clover XML</name>
  <description>Reads Clover XML, as PHPUnit, Jest and OpenClover write it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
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
        <dependency>
          <groupId>dev.covbridge</groupId>
          <artifactId>covbridge-formats-lcov</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
