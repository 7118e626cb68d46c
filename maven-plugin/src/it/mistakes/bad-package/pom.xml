<!-- A package name that is not Java. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>bad-package</artifactId>
  <properties>
    <vkgen.packageName>com.example.native</vkgen.packageName>
  </properties>
</project>
