<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.covbridge</groupId>
    <artifactId>covbridge-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>covbridge-formats-html</artifactId>
  <name>covbridge HTML</name>
  <description>Writes a coverage report as static HTML pages.</description>

  <dependencies>
    <dependency>
      <groupId>dev.covbridge</groupId>
      <artifactId>covbridge-core</artifactId>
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
          <artifactId>covbridge-formats-llvmjson</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jsoup</groupId>
          <artifactId>jsoup</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <!-- No test here is a property. -->
              <excludeJUnit5Engines>jqwik</excludeJUnit5Engines>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
