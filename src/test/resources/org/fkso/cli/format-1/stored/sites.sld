<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.1.0" xmlns="http://www.opengis.net/sld"
  xmlns:se="http://www.opengis.net/se" xmlns:ogc="http://www.opengis.net/ogc">
<NamedLayer>
<se:Name>sites</se:Name>
<UserStyle>
<se:Name>sites</se:Name>
<se:FeatureTypeStyle>
<se:Rule>
<se:Name>Open site</se:Name><se:Description><se:Title>Open site</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_open</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_exists</ogc:PropertyName><ogc:Literal>0</ogc:Literal></ogc:PropertyIsEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>triangle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#1a1a1a</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#ffffff</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">1.4</se:SvgParameter></se:Stroke></se:Mark><se:Size>16.4</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Existing site</se:Name><se:Description><se:Title>Existing site</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_open</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_exists</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>square</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#1a1a1a</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#ffffff</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">1.4</se:SvgParameter></se:Stroke></se:Mark><se:Size>12.1</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Closed site</se:Name><se:Description><se:Title>Closed site</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_open</ogc:PropertyName><ogc:Literal>0</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>triangle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#ffffff</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#5f6368</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>9.3</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
</se:FeatureTypeStyle>
</UserStyle>
</NamedLayer>
</StyledLayerDescriptor>
