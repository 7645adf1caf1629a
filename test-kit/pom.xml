<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-test-kit</artifactId>
  <name>covbridge test kit</name>
  <description>JUnit tests that any format should pass, for the authors of formats to extend.</description>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
    </dependency>
    <!-- Provided, so that it never replaces a part of the user's own JUnit. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
