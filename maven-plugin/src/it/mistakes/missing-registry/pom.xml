<!-- A path that leads nowhere. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>missing-registry</artifactId>
  <properties>
    <vkgen.spec>no-such-folder</vkgen.spec>
  </properties>
</project>
