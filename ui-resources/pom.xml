<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.countersign</groupId>
    <artifactId>countersign</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>countersign-ui-resources</artifactId>
  <description>FXML, CSS, icons and message bundles</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The demo window offers the manual's examples. -->
      <resource>
        <directory>../docs/examples</directory>
        <targetPath>org/countersign/ui/examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
