<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.covbridge.it</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
  </parent>
  <artifactId>tax</artifactId>

  <!-- This makes Maven load the plug-in's classes once more for this module. -->
  <pluginRepositories>
    <pluginRepository>
      <id>own</id>
      <url>${project.baseUri}repository</url>
    </pluginRepository>
  </pluginRepositories>
</project>
