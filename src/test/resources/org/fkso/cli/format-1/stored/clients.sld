<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.1.0" xmlns="http://www.opengis.net/sld"
  xmlns:se="http://www.opengis.net/se" xmlns:ogc="http://www.opengis.net/ogc">
<NamedLayer>
<se:Name>clients</se:Name>
<UserStyle>
<se:Name>clients</se:Name>
<se:FeatureTypeStyle>
<se:Rule>
<se:Name>Outlier</se:Name><se:Description><se:Title>Outlier</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_status</ogc:PropertyName><ogc:Literal>outlier</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>x</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#d7301f</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#d7301f</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">1.8</se:SvgParameter></se:Stroke></se:Mark><se:Size>7.9</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Unreachable</se:Name><se:Description><se:Title>Unreachable</se:Title></se:Description>
<ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_status</ogc:PropertyName><ogc:Literal>unreachable</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#ffffff</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#d7301f</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">1.8</se:SvgParameter></se:Stroke></se:Mark><se:Size>7.9</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Reach up to 250 m</se:Name><se:Description><se:Title>Reach up to 250 m</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_served</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsLessThanOrEqualTo><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>250</ogc:Literal></ogc:PropertyIsLessThanOrEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#7cc4e4</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#7cc4e4</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>5.0</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Reach 250 – 500 m</se:Name><se:Description><se:Title>Reach 250 – 500 m</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_served</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsGreaterThan><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>250</ogc:Literal></ogc:PropertyIsGreaterThan><ogc:PropertyIsLessThanOrEqualTo><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>500</ogc:Literal></ogc:PropertyIsLessThanOrEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#3f9bd0</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#3f9bd0</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>5.0</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Reach 500 – 750 m</se:Name><se:Description><se:Title>Reach 500 – 750 m</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_served</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsGreaterThan><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>500</ogc:Literal></ogc:PropertyIsGreaterThan><ogc:PropertyIsLessThanOrEqualTo><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>750</ogc:Literal></ogc:PropertyIsLessThanOrEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#1f6db4</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#1f6db4</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>5.0</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Reach 750 – 1,000 m</se:Name><se:Description><se:Title>Reach 750 – 1,000 m</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_served</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsGreaterThan><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>750</ogc:Literal></ogc:PropertyIsGreaterThan><ogc:PropertyIsLessThanOrEqualTo><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>1000</ogc:Literal></ogc:PropertyIsLessThanOrEqualTo></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#17428f</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#17428f</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>5.0</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
<se:Rule>
<se:Name>Reach 1,000 – 1,139 m</se:Name><se:Description><se:Title>Reach 1,000 – 1,139 m</se:Title></se:Description>
<ogc:Filter><ogc:And><ogc:PropertyIsEqualTo><ogc:PropertyName>fk_served</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo><ogc:PropertyIsGreaterThan><ogc:PropertyName>fk_reach</ogc:PropertyName><ogc:Literal>1000</ogc:Literal></ogc:PropertyIsGreaterThan></ogc:And></ogc:Filter>
<se:PointSymbolizer><se:Graphic><se:Mark><se:WellKnownName>circle</se:WellKnownName><se:Fill><se:SvgParameter name="fill">#0b1d55</se:SvgParameter><se:SvgParameter name="fill-opacity">1.0</se:SvgParameter></se:Fill><se:Stroke><se:SvgParameter name="stroke">#0b1d55</se:SvgParameter><se:SvgParameter name="stroke-opacity">1.0</se:SvgParameter><se:SvgParameter name="stroke-width">0.9</se:SvgParameter></se:Stroke></se:Mark><se:Size>5.0</se:Size></se:Graphic></se:PointSymbolizer>
</se:Rule>
</se:FeatureTypeStyle>
</UserStyle>
</NamedLayer>
</StyledLayerDescriptor>
