<!-- The patch number belongs to another minor version. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>unknown-release</artifactId>
  <properties>
    <vkgen.spec>1.3.321</vkgen.spec>
  </properties>
</project>
