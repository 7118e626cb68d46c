<!-- The main sources cannot see a test dependency. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>test-scope</artifactId>
  <dependencies>
    <dependency>
      <groupId>dev.vkgen</groupId>
      <artifactId>vkgen-runtime</artifactId>
      <version>@project.version@</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
