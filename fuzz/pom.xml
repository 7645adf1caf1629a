<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>covbridge-fuzz</artifactId>
  <name>covbridge fuzzing</name>
  <description>Fuzz targets for the parsers, and the inputs that once broke them.</description>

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
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-testdata</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Collects what ./run needs. -->
      <id>run</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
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
