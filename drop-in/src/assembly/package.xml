<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lays out the product twice: unpacked in target/lib for this platform, and nested in
  target/glaze.jar for every platform. Payload.java reads the jar's layout. The release archives
  hold both.
-->
<project name="package" default="release">
  <condition property="host.os" value="windows"><os family="windows"/></condition>
  <condition property="host.os" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="host.arch" value="arm64" else="x64"><os arch="aarch64"/></condition>

  <target name="package">
    <property name="lib" value="${target}/lib"/>
    <delete dir="${lib}"/>
    <delete file="${target}/glaze.jar"/>

    <copy todir="${lib}">
      <fileset dir="${target}/staging/jars"/>
      <firstmatchmapper>
        <regexpmapper from="^((gl-frontend|vk-backend|shaderc-bridge)\.jar)$" to="glaze-\1"/>
        <identitymapper/>
      </firstmatchmapper>
    </copy>
    <copy file="${module.jar}" tofile="${lib}/glaze-drop-in.jar"/>
    <copy todir="${lib}/natives" flatten="true" includeEmptyDirs="false">
      <fileset dir="${target}/staging/natives/${host.os}/${host.arch}"/>
      <fileset dir="${target}" includes="native/*.so"/>
    </copy>
    <copy todir="${lib}/glvnd">
      <fileset dir="${target}/native/glvnd" erroronmissingdir="false"/>
    </copy>

    <delete dir="${target}/viewer"/>
    <copy todir="${target}/viewer" flatten="true">
      <fileset dir="${basedir}/../samples/target" includes="samples-${version}.jar lib/*.jar"/>
    </copy>

    <jar destfile="${target}/glaze.jar">
      <manifest>
        <attribute name="Premain-Class" value="org.glazegl.dropin.boot.Boot"/>
        <attribute name="Main-Class" value="org.glazegl.dropin.boot.Boot"/>
        <attribute name="Automatic-Module-Name" value="org.glazegl"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
        <attribute name="Implementation-Title" value="Glaze"/>
        <attribute name="Implementation-Version" value="${version}"/>
      </manifest>
      <fileset dir="${target}/classes" includes="org/glazegl/*.class org/glazegl/dropin/boot/*.class"/>
      <zipfileset dir="src/assembly" includes="THIRD-PARTY.txt" prefix="META-INF"/>
      <zipfileset dir="${lib}" includes="*.jar" prefix="META-INF/glaze/lib"/>
      <mappedresources>
        <fileset dir="${target}/staging/natives"/>
        <regexpmapper from="^([^/]+)/([^/]+)/.*/([^/]+)$" to="META-INF/glaze/natives/\1-\2/\3" handledirsep="true"/>
      </mappedresources>
      <mappedresources>
        <fileset dir="${target}" includes="native/*.so"/>
        <globmapper from="native/*" to="META-INF/glaze/natives/${host.os}-${host.arch}/*" handledirsep="true"/>
      </mappedresources>
    </jar>
  </target>

  <target name="release" depends="package">
    <property name="root" value="${basedir}/.."/>
    <property name="tree" value="${target}/release/glaze-${version}"/>
    <delete dir="${target}/release"/>
    <copy todir="${tree}">
      <fileset dir="${target}" includes="glaze.jar lib/** viewer/**"/>
      <fileset dir="${root}" includes="README.md LICENSE* docs/** bin/glaze"/>
      <fileset dir="src/assembly" includes="THIRD-PARTY.txt"/>
    </copy>
    <java classname="picocli.AutoComplete" fork="true" failonerror="true">
      <classpath><fileset dir="${lib}" includes="*.jar"/></classpath>
      <arg value="--force"/>
      <arg value="--completionScript"/>
      <arg file="${tree}/bin/glaze-completion.bash"/>
      <arg value="org.glazegl.dropin.cli.Main"/>
    </java>

    <tar destfile="${target}/glaze-${version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${tree}" prefix="glaze-${version}" excludes="bin/glaze"/>
      <tarfileset dir="${tree}" prefix="glaze-${version}" includes="bin/glaze" filemode="755"/>
    </tar>
    <zip destfile="${target}/glaze-${version}.zip" level="1">
      <zipfileset dir="${tree}" prefix="glaze-${version}" excludes="bin/glaze"/>
      <zipfileset dir="${tree}" prefix="glaze-${version}" includes="bin/glaze" filemode="755"/>
    </zip>
  </target>
</project>
