<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.1.0" xmlns="http://www.opengis.net/sld"
  xmlns:se="http://www.opengis.net/se" xmlns:ogc="http://www.opengis.net/ogc">
<NamedLayer>
<se:Name>coverage</se:Name>
<UserStyle>
<se:Name>coverage</se:Name>
<se:FeatureTypeStyle>
<se:Rule>
<se:Name>1 site within the radius</se:Name><se:Description><se:Title>1 site within the radius</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_count</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PolygonSymbolizer><se:Fill><se:SvgParameter name="fill">#fff6d5</se:SvgParameter><se:SvgParameter name="fill-opacity">0.7</se:SvgParameter></se:Fill></se:PolygonSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>2 sites within the radius</se:Name><se:Description><se:Title>2 sites within the radius</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_count</ogc:PropertyName><ogc:Literal>2</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PolygonSymbolizer><se:Fill><se:SvgParameter name="fill">#fde8a6</se:SvgParameter><se:SvgParameter name="fill-opacity">0.7</se:SvgParameter></se:Fill></se:PolygonSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>3 or more sites within the radius</se:Name><se:Description><se:Title>3 or more sites within the radius</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_count</ogc:PropertyName><ogc:Literal>3</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PolygonSymbolizer><se:Fill><se:SvgParameter name="fill">#f6d378</se:SvgParameter><se:SvgParameter name="fill-opacity">0.7</se:SvgParameter></se:Fill></se:PolygonSymbolizer>
</se:Rule>
</se:FeatureTypeStyle>
</UserStyle>
</NamedLayer>
</StyledLayerDescriptor>
