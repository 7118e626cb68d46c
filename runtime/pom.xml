<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vkgen</groupId>
    <artifactId>vkgen-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>vkgen-runtime</artifactId>
  <name>vkgen runtime</name>
  <description>What generated code stands on: struct views, device descriptions, the validator and its checks.</description>

  <properties>
    <maven.compiler.release>22</maven.compiler.release>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- The jar is made by Maven's own JDK, which may be 17 and then cannot read a newer module descriptor. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>descriptor-for-java-17</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>javac</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>--release=17</argument>
                <argument>--module-version=${project.version}</argument>
                <argument>--module-path</argument>
                <modulepath/>
                <argument>-d</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${project.build.sourceDirectory}/module-info.java</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
