<qgis version="3.22.0" styleCategories="Symbology">
<renderer-v2 type="RuleRenderer" symbollevels="0">
<rules key="root">
<rule key="rule0" symbol="0" label="1 site within the radius" filter="&quot;fk_count&quot; = 1"/>
<rule key="rule1" symbol="1" label="2 sites within the radius" filter="&quot;fk_count&quot; = 2"/>
<rule key="rule2" symbol="2" label="3 or more sites within the radius" filter="&quot;fk_count&quot; = 3"/>
</rules>
<symbols>
<symbol type="fill" name="0" alpha="1">
<layer class="SimpleFill" pass="3" enabled="1">
<Option type="Map">
<Option type="QString" name="color" value="255,246,213,179"/>
<Option type="QString" name="outline_style" value="no"/>
</Option>
</layer>
</symbol>
<symbol type="fill" name="1" alpha="1">
<layer class="SimpleFill" pass="2" enabled="1">
<Option type="Map">
<Option type="QString" name="color" value="253,232,166,179"/>
<Option type="QString" name="outline_style" value="no"/>
</Option>
</layer>
</symbol>
<symbol type="fill" name="2" alpha="1">
<layer class="SimpleFill" pass="1" enabled="1">
<Option type="Map">
<Option type="QString" name="color" value="246,211,120,179"/>
<Option type="QString" name="outline_style" value="no"/>
</Option>
</layer>
</symbol>
</symbols>
</renderer-v2>
</qgis>
