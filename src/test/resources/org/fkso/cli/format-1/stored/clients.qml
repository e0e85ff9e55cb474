<qgis version="3.22.0" styleCategories="Symbology">
<renderer-v2 type="RuleRenderer" symbollevels="0">
<rules key="root">
<rule key="rule0" symbol="0" label="Outlier" filter="&quot;fk_status&quot; = &#39;outlier&#39;"/>
<rule key="rule1" symbol="1" label="Unreachable" filter="&quot;fk_status&quot; = &#39;unreachable&#39;"/>
<rule key="rule2" symbol="2" label="Reach up to 250 m" filter="&quot;fk_served&quot; = 1 AND &quot;fk_reach&quot; &lt;= 250"/>
<rule key="rule3" symbol="3" label="Reach 250 – 500 m" filter="&quot;fk_served&quot; = 1 AND &quot;fk_reach&quot; &gt; 250 AND &quot;fk_reach&quot; &lt;= 500"/>
<rule key="rule4" symbol="4" label="Reach 500 – 750 m" filter="&quot;fk_served&quot; = 1 AND &quot;fk_reach&quot; &gt; 500 AND &quot;fk_reach&quot; &lt;= 750"/>
<rule key="rule5" symbol="5" label="Reach 750 – 1,000 m" filter="&quot;fk_served&quot; = 1 AND &quot;fk_reach&quot; &gt; 750 AND &quot;fk_reach&quot; &lt;= 1000"/>
<rule key="rule6" symbol="6" label="Reach 1,000 – 1,139 m" filter="&quot;fk_served&quot; = 1 AND &quot;fk_reach&quot; &gt; 1000"/>
</rules>
<symbols>
<symbol type="marker" name="0" alpha="1">
<layer class="SimpleMarker" pass="7" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="cross2"/>
<Option type="QString" name="color" value="215,48,31,255"/>
<Option type="QString" name="outline_color" value="215,48,31,255"/>
<Option type="QString" name="outline_width" value="0.5"/>
<Option type="QString" name="size" value="2.2"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="1" alpha="1">
<layer class="SimpleMarker" pass="6" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="255,255,255,255"/>
<Option type="QString" name="outline_color" value="215,48,31,255"/>
<Option type="QString" name="outline_width" value="0.5"/>
<Option type="QString" name="size" value="2.2"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="2" alpha="1">
<layer class="SimpleMarker" pass="5" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="124,196,228,255"/>
<Option type="QString" name="outline_color" value="124,196,228,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="1.4"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="3" alpha="1">
<layer class="SimpleMarker" pass="4" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="63,155,208,255"/>
<Option type="QString" name="outline_color" value="63,155,208,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="1.4"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="4" alpha="1">
<layer class="SimpleMarker" pass="3" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="31,109,180,255"/>
<Option type="QString" name="outline_color" value="31,109,180,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="1.4"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="5" alpha="1">
<layer class="SimpleMarker" pass="2" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="23,66,143,255"/>
<Option type="QString" name="outline_color" value="23,66,143,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="1.4"/>
</Option>
</layer>
</symbol>
<symbol type="marker" name="6" alpha="1">
<layer class="SimpleMarker" pass="1" enabled="1">
<Option type="Map">
<Option type="QString" name="name" value="circle"/>
<Option type="QString" name="color" value="11,29,85,255"/>
<Option type="QString" name="outline_color" value="11,29,85,255"/>
<Option type="QString" name="outline_width" value="0.25"/>
<Option type="QString" name="size" value="1.4"/>
</Option>
</layer>
</symbol>
</symbols>
</renderer-v2>
</qgis>
