<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="org.example.Jotter">
  <enum id="org.example.Jotter.Style">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>
  <schema id="org.example.Jotter" path="/org/example/Jotter/">
    <key name="style" enum="org.example.Jotter.Style">
      <default>"system"</default>
      <summary>Style</summary>
    </key>
    <key name="font-size" type="i">
      <range min="6" max="48"/>
      <default>12</default>
      <summary>Font Size</summary>
    </key>
    <key name="monospace" type="b">
      <default>false</default>
      <summary>Monospace Font</summary>
    </key>
    <key name="wrap" type="b">
      <default>true</default>
      <summary>Wrap Lines</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(760, 540)</default>
      <summary>Window Size</summary>
    </key>
  </schema>
</schemalist>
