<!-- The test puts an empty vk.xml here. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>empty-registry</artifactId>
  <properties>
    <vkgen.spec>vk.xml</vkgen.spec>
  </properties>
</project>
