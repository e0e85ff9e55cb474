<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>fkso</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>runnable.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>src/main/qgis/fkso/metadata.txt</source>
      <filtered>true</filtered>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/qgis/fkso</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
