<!-- Two modules that need the same release at the same time. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>download</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>first</module>
    <module>second</module>
  </modules>
  <properties>
    <vkgen.spec>1.9.7</vkgen.spec>
    <vkgen.includes>VkLamp, VkAttachmentReference2</vkgen.includes>
    <vkgen.packageName>com.example.vk</vkgen.packageName>
  </properties>
</project>
