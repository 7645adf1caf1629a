<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-benchmarks</artifactId>
  <name>covbridge benchmarks</name>
  <description>Times whole runs beside other tools, and the readers with JMH.</description>

  <properties>
    <covbridge.internal>true</covbridge.internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-lcov</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-gcov</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-cobertura</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-llvmjson</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-formats-html</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Collects what ./run needs. -->
      <id>run</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
