<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.glazegl</groupId>
    <artifactId>glaze-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tests</artifactId>
  <description>Tests of the whole product, as ordinary LWJGL code under the agent.</description>

  <properties>
    <glaze.jar>${project.basedir}/../drop-in/target/glaze.jar</glaze.jar>
  </properties>

  <dependencies>
    <!-- Orders the build. The tests reach Glaze only through the agent. -->
    <dependency>
      <groupId>org.glazegl</groupId>
      <artifactId>drop-in</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl</artifactId>
      <classifier>${lwjgl.natives}</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
      <classifier>${lwjgl.natives}</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
      <classifier>${lwjgl.natives}</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-sdl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-sdl</artifactId>
      <classifier>${lwjgl.natives}</classifier>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>"-javaagent:${glaze.jar}" --enable-native-access=ALL-UNNAMED</argLine>
          <environmentVariables>
            <VK_INSTANCE_LAYERS>VK_LAYER_KHRONOS_validation</VK_INSTANCE_LAYERS>
            <VK_LAYER_SETTINGS_PATH>${project.basedir}/src/test/vulkan/vk_layer_settings.txt</VK_LAYER_SETTINGS_PATH>
            <!-- Hides Mesa's GL drivers, so that nothing can pass on them by accident. -->
            <LIBGL_DRIVERS_PATH>/nonexistent</LIBGL_DRIVERS_PATH>
            <GLAZE_CACHE_DIR>${project.build.directory}/cache</GLAZE_CACHE_DIR>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
