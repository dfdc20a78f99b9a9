<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="{{applicationId}}">
  <schema id="{{applicationId}}" path="{{resourcePath}}/">
    <key name="name" type="s">
      <default>""</default>
      <summary>The name to greet</summary>
    </key>
  </schema>
</schemalist>
