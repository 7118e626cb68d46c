<!-- A mistyped struct. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>unknown-name</artifactId>
  <properties>
    <vkgen.includes>VkLamb</vkgen.includes>
  </properties>
</project>
