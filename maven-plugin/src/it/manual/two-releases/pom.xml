<!-- It only generates: the lifecycle project compiles two releases side by side. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>two-releases</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.vkgen</groupId>
        <artifactId>vkgen-maven-plugin</artifactId>
        <version>@project.version@</version>
        <!-- snippet -->
      </plugin>
    </plugins>
  </build>
</project>
