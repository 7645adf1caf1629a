<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, since importing it would then also fix the versions of other libraries. -->
  <groupId>dev.covbridge</groupId>
  <artifactId>covbridge-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>covbridge BOM</name>
  <description>The versions of the covbridge libraries, which must be used together.</description>
  <inceptionYear>2026</inceptionYear>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-lcov</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-gcov</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-cobertura</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-llvmjson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-formats-html</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.covbridge</groupId>
        <artifactId>covbridge-test-kit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
