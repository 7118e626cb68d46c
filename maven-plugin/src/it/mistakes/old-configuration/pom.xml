<!-- The configuration overrules the property. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>old-configuration</artifactId>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration><release>21</release></configuration>
      </plugin>
    </plugins>
  </build>
</project>
