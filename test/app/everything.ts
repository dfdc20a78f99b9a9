import { ID, SCHEMA_FILE } from "./support.js";

/** Schemas with every feature, spread over files as projects spread them. */
export const EVERYTHING = {
  [`data/${ID}.enums.xml`]: `<schemalist>
    <enum id="Theme"><value nick="light" value="0"/><value nick="dark" value="1"/></enum>
    <flags id="Features"><value nick="none" value="0"/><value nick="a1" value="1"/><value nick="b2" value="0x2"/></flags>
  </schemalist>`,
  "data/z.Base.gschema.xml": `<schemalist><schema id="z.Base">
    <key name="level" type="u"><default>1</default></key>
  </schema></schemalist>`,
  [SCHEMA_FILE]: `<?xml version="1.0"?>
  <schemalist gettext-domain="${ID}">
    <schema id="${ID}" path="/org/example/Notes/">
      <key name="size" type="i"><range min="6" max="72"/><default>12</default><summary>*/ \${not} "code"</summary></key>
      <key name="wrap" type="b"><default>true</default></key>
      <key name="theme" enum="Theme"><default>'light'</default></key>
      <key name="features" flags="Features"><default>['a1']</default></key>
      <key name="side" type="s">
        <choices><choice value="left"/><choice value="right"/></choices>
        <aliases><alias value="east" target="right"/></aliases>
        <default>'left'</default>
      </key>
      <key name="sides" type="as"><choices><choice value="left"/><choice value="&quot;"/></choices><default>[]</default></key>
      <key name="big" type="x"><default>1</default></key>
      <key name="pair" type="(ii)"><default>(1, 2)</default></key>
      <key name="table" type="a{si}"><default>{}</default></key>
      <key name="maybe" type="ms"><default>'m'</default></key>
      <key name="any" type="v"><default><![CDATA[<1>]]></default></key>
      <child name="profile" schema="${ID}.Profile"/>
    </schema>
    <schema id="${ID}.Profile" extends="z.Base">
      <override name="level">2</override>
      <key name="name" type="s"><default l10n="messages" context="profile">'unnamed'</default></key>
    </schema>
  </schemalist>`,
};
