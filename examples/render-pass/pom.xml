<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>render-pass</artifactId>
  <version>1.0</version>
  <description>Checks a render pass and a framebuffer with no GPU. Run it with: mvn compile exec:exec</description>

  <properties>
    <maven.compiler.release>22</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <vkgen.version>0.2.0</vkgen.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.vkgen</groupId>
      <artifactId>vkgen-runtime</artifactId>
      <version>${vkgen.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.vkgen</groupId>
        <artifactId>vkgen-maven-plugin</artifactId>
        <version>${vkgen.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <spec>1.3.290</spec>
          <packageName>com.example.vk</packageName>
          <commands>true</commands>
          <includes>
            <include>render-pass</include>
            <include>vkAllocateMemory</include>
            <include>vkBindImageMemory</include>
            <include>vkCreateFramebuffer</include>
            <include>vkCreateImage</include>
            <include>vkCreateImageView</include>
            <include>vkGetImageMemoryRequirements</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <!-- Finds a JDK 22 or later, in case Maven itself runs on an older one. -->
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.3.0</version>
        <executions>
          <execution>
            <goals>
              <goal>select-jdk-toolchain</goal>
            </goals>
            <configuration>
              <version>[22,)</version>
              <!-- Name a toolchain even when Maven's own JDK would do, or exec takes the java on the PATH. -->
              <useJdk>Never</useJdk>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>java</executable>
          <arguments>
            <argument>--enable-native-access=ALL-UNNAMED</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>com.example.RenderPassDemo</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
