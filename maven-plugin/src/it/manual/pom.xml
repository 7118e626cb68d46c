<!-- The test puts the snippets of docs/maven-plugin.md into these modules. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>manual</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>old-jdk</module>
    <module>set-up</module>
    <module>two-releases</module>
  </modules>
</project>
