<!-- Nothing but what the manual says to add. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>set-up</artifactId>
  <version>1</version>
  <!-- snippet -->
</project>
