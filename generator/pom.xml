<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vkgen</groupId>
    <artifactId>vkgen-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vkgen-generator</artifactId>
  <name>vkgen generator</name>
  <description>Turns a release of the Vulkan registry into Java source. Also the vkgen command.</description>

  <dependencies>
    <dependency>
      <groupId>dev.vkgen</groupId>
      <artifactId>vkgen-spec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vkgen</groupId>
      <artifactId>vkgen-spec</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
