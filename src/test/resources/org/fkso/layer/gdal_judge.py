"""GDAL as the judge of the readers and writers. Works in the current folder."""
import re
import sys

from osgeo import gdal, ogr, osr
from osgeo_utils.samples import validate_gpkg

DRIVERS = {"shp": "ESRI Shapefile", "gpkg": "GPKG", "geojson": "GeoJSON"}


def system(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def create(path: str, crs: osr.SpatialReference, shape: ogr.Geometry) -> None:
    source = ogr.GetDriverByName(DRIVERS[path.rsplit(".")[-1]]).CreateDataSource(path)
    layer = source.CreateLayer("a", crs, shape.GetGeometryType())
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(shape)
    layer.CreateFeature(feature)


def project(*places: str) -> None:
    """Writes each "system|lon|lat" as a shapefile, a GeoPackage, WKT 1 and WKT 2."""
    for number, place in enumerate(places):
        text, lon, lat = place.split("|")
        crs, point = system(text), ogr.CreateGeometryFromWkt(f"POINT ({lon} {lat})")
        point.AssignSpatialReference(system("EPSG:4326"))
        point.TransformTo(crs)
        for extension in ("shp", "gpkg"):
            create(f"{number}.{extension}", crs, point)
        with open(f"{number}.wkt", "w", encoding="utf-8") as file:
            file.write(crs.ExportToWkt())
        with open(f"{number}.wkt2", "w", encoding="utf-8") as file:
            file.write(re.sub(r',ID\["\w+",\d+]', "", crs.ExportToWkt(["FORMAT=WKT2"])))


def locate(*paths: str) -> None:
    """Prints the longitude and latitude of each file's first point."""
    for path in paths:
        source = ogr.Open(path)
        feature = source.GetLayer(0).GetNextFeature()
        point = feature.GetGeometryRef()
        point.TransformTo(system("EPSG:4326"))
        print(point.GetX(), point.GetY())


def identify(*paths: str) -> None:
    """Prints the EPSG codes of the systems that are the same as each file's."""
    for path in paths:
        source = ogr.Open(path)
        matches = source.GetLayer(0).GetSpatialRef().FindMatches()
        print(*(crs.GetAuthorityCode(None) for crs, percent in matches if percent == 100))


def shapes(*texts: str) -> None:
    """Writes each WKT in each format."""
    for number, text in enumerate(texts):
        for extension in DRIVERS:
            create(f"{number}.{extension}", system("EPSG:32632"), ogr.CreateGeometryFromWkt(text))


def curves(*texts: str) -> None:
    """Writes each WKT to a GeoPackage, and a TIN as a multipatch too. Prints it without arcs."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for number, text in enumerate(texts):
        shape = ogr.CreateGeometryFromWkt(text)
        for extension in ("gpkg", "shp") if text.startswith("TIN") else ("gpkg",):
            create(f"{number}.{extension}", system("EPSG:32632"), shape)
        if text.startswith(("TIN", "POLYHEDRAL")):
            shape = ogr.ForceToMultiPolygon(shape)
        linear = shape.GetLinearGeometry()
        linear.FlattenTo2D()
        print(linear.ExportToWkt())


def describe(*paths: str) -> None:
    """Prints each file's fields and rows, once a GeoPackage has passed the validator."""
    for path in paths:
        if path.endswith(".gpkg"):
            validate_gpkg.check(path, extra_checks=True, warning_as_error=True)
        source = ogr.Open(path)
        layer = source.GetLayerByName("clients")
        fields = [field for field in layer.schema if field.name != "WKT"]
        print(*(f"{field.name}:{field.GetTypeName()}" for field in fields))
        for feature in layer:
            shape = feature.GetGeometryRef()
            print(shape.ExportToIsoWkt() if shape else None, *(feature[f.name] for f in fields))


if __name__ == "__main__":
    gdal.UseExceptions()
    globals()[sys.argv[1]](*sys.argv[2:])
