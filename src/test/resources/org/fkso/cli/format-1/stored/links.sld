<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.1.0" xmlns="http://www.opengis.net/sld"
  xmlns:se="http://www.opengis.net/se" xmlns:ogc="http://www.opengis.net/ogc">
<NamedLayer>
<se:Name>links</se:Name>
<UserStyle>
<se:Name>links</se:Name>
<se:FeatureTypeStyle>
<se:Rule>
<se:Name>To the nearest site</se:Name><se:Description><se:Title>To the nearest site</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>rank</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:LineSymbolizer><se:Stroke><se:SvgParameter name="stroke">#6b7785</se:SvgParameter><se:SvgParameter name="stroke-opacity">0.25</se:SvgParameter><se:SvgParameter name="stroke-width">0.4</se:SvgParameter></se:Stroke></se:LineSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>To a backup</se:Name><se:Description><se:Title>To a backup</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsGreaterThan><ogc:PropertyName>rank</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsGreaterThan></ogc:Filter>
<se:LineSymbolizer><se:Stroke><se:SvgParameter name="stroke">#6b7785</se:SvgParameter><se:SvgParameter name="stroke-opacity">0.12</se:SvgParameter><se:SvgParameter name="stroke-width">0.4</se:SvgParameter></se:Stroke></se:LineSymbolizer>
</se:Rule>
</se:FeatureTypeStyle>
</UserStyle>
</NamedLayer>
</StyledLayerDescriptor>
