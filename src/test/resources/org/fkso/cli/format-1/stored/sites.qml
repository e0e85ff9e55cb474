<qgis version="3.22.0" styleCategories="Symbology">
<renderer-v2 type="RuleRenderer" symbollevels="0">
<rules key="root">
<rule key="rule0" symbol="0" label="Open site" filter="&quot;fk_open&quot; = 1 AND &quot;fk_exists&quot; = 0"/>
<rule key="rule1" symbol="1" label="Existing site" filter="&quot;fk_open&quot; = 1 AND &quot;fk_exists&quot; = 1"/>
<rule key="rule2" symbol="2" label="Closed site" filter="&quot;fk_open&quot; = 0"/>
</rules>
<symbols>
<symbol type="marker" name="0" alpha="1">
<layer class="SimpleMarker" pass="3" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="triangle"/>
<Option type="QString" name="color" value="26,26,26,255"/>
<Option type="QString" name="outline_color" value="255,255,255,255"/>
<Option type="QString" name="outline_width" value="0.4"/>
<Option type="QString" name="size" value="4.6"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="1" alpha="1">
<layer class="SimpleMarker" pass="2" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="square"/>
<Option type="QString" name="color" value="26,26,26,255"/>
<Option type="QString" name="outline_color" value="255,255,255,255"/>
<Option type="QString" name="outline_width" value="0.4"/>
<Option type="QString" name="size" value="3.4"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="2" alpha="1">
<layer class="SimpleMarker" pass="1" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="triangle"/>
<Option type="QString" name="color" value="255,255,255,255"/>
<Option type="QString" name="outline_color" value="95,99,104,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="2.6"/>
</Option>
</layer>
</symbol>
</symbols>
</renderer-v2>
</qgis>
