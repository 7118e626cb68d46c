<!-- A Java release from before java.lang.foreign. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>old-property</artifactId>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>
</project>
