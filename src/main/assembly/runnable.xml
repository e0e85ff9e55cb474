<?xml version="1.0" encoding="UTF-8"?>
<!-- What both zips hold beside their jar: its descriptor, and the licences of what it bundles. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>plugin.xml</source>
    </file>
    <file>
      <source>docs/licences.md</source>
      <outputDirectory>licences</outputDirectory>
      <destName>README.md</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/dist/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>
</component>
