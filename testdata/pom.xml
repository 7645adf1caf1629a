<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-testdata</artifactId>
  <name>covbridge test data</name>
  <description>Small programs, the reports that real tools made of them, and shared test helpers.</description>

  <properties>
    <covbridge.internal>true</covbridge.internal>
    <!-- Other modules' tests need it when they are built alone. -->
    <maven.install.skip>false</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-test-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
