<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes what goes with glaze.jar into a Maven repository: its POM, sources and Javadoc. -->
<project name="library" default="library">
  <target name="library">
    <property name="library" value="${target}/library"/>
    <delete dir="${library}"/>

    <copy file="src/assembly/glaze.pom" todir="${library}">
      <filterset><filter token="version" value="${version}"/></filterset>
    </copy>

    <jar destfile="${library}/glaze-sources.jar" duplicate="fail">
      <multirootfileset basedirs="src/main/java,../gl-frontend/src/main/java,../gl-frontend/target/generated-sources/annotations,../shaderc-bridge/src/main/java,../vk-backend/src/main/java"
                        includes="**/*.java" type="file"/>
    </jar>

    <javadoc destdir="${library}/javadoc" classpathref="maven.compile.classpath" encoding="UTF-8"
             access="public" doctitle="Glaze ${version}" windowtitle="Glaze" failonerror="true">
      <fileset dir="src/main/java" includes="org/glazegl/*.java"/>
      <arg line="-quiet -notimestamp -Xdoclint:all -Werror"/>
    </javadoc>
    <jar destfile="${library}/glaze-javadoc.jar" basedir="${library}/javadoc"/>
  </target>
</project>
