<qgis version="3.22.0" styleCategories="Symbology">
<renderer-v2 type="RuleRenderer" symbollevels="0">
<rules key="root">
<rule key="rule0" symbol="0" label="To the nearest site" filter="&quot;rank&quot; = 1"/>
<rule key="rule1" symbol="1" label="To a backup" filter="&quot;rank&quot; &gt; 1"/>
</rules>
<symbols>
<symbol type="line" name="0" alpha="1">
<layer class="SimpleLine" pass="2" enabled="1">
<Option type="Map">
<Option type="QString" name="line_color" value="107,119,133,64"/>
<Option type="QString" name="line_width" value="0.12"/>
</Option>
</layer>
</symbol>
<symbol type="line" name="1" alpha="1">
<layer class="SimpleLine" pass="1" enabled="1">
<Option type="Map">
<Option type="QString" name="line_color" value="107,119,133,31"/>
<Option type="QString" name="line_width" value="0.12"/>
</Option>
</layer>
</symbol>
</symbols>
</renderer-v2>
</qgis>
