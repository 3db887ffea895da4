<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>fitbench</name>
  <description>ISO 286 and ANSI B4.1 limits and fits. Right-click a shaft or a hole and choose a fit, and its TechDraw dimensions show it. With seats for bearings, keys and other standard parts, proposed fits for assemblies, an audit of drawings, fit tables, gauges, press fits and dimension chains.</description>
  <version>0.2.1</version>
  <date>2026-12-20</date>
  <!-- The Addon Index also needs the maintainer's name and address, and a repository url. -->
  <maintainer email="">The fitbench maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/fitbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.8.0</pythonmin>
  <tag>tolerances</tag>
  <tag>fits</tag>
  <tag>ISO 286</tag>
  <tag>TechDraw</tag>
  <content>
    <workbench>
      <name>fitbench</name>
      <classname>FitbenchWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/fitbench.svg</icon>
    </workbench>
  </content>
</package>
