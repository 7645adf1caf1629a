<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder that ./covbridge runs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>checkout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>launchers.xml</componentDescriptor>
    <componentDescriptor>jars.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
