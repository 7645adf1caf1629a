<?xml version="1.0" encoding="UTF-8"?>
<!-- The archives that users unpack. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>launchers.xml</componentDescriptor>
    <componentDescriptor>jars.xml</componentDescriptor>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
