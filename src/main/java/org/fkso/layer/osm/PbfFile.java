package org.fkso.layer.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;

/** Walks the blocks of a PBF file. The library's own walker takes a cut file for a whole one. */
final class PbfFile {
  /** The sizes that the format allows. */
  private static final int LARGEST_HEADER = 64 << 10;

  private static final int LARGEST_BLOB = 32 << 20;
  private static final Set<String> UNDERSTOOD =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Path file;

  PbfFile(Path file) {
    this.file = file;
  }

  void forEachBlock(Consumer<PbfBlock> action) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (byte[] size = in.readNBytes(4); size.length > 0; size = in.readNBytes(4)) {
        int headerBytes = size.length < 4 ? -1 : ByteBuffer.wrap(size).getInt();
        var header = Fileformat.BlobHeader.parseFrom(read(in, headerBytes, LARGEST_HEADER));
        byte[] blob = read(in, header.getDatasize(), LARGEST_BLOB);
        // The format asks a reader to pass over blocks of any other type.
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(Fileformat.Blob.parseFrom(blob))));
        } else if (header.getType().equals("OSMData")) {
          byte[] data = unpack(Fileformat.Blob.parseFrom(blob));
          action.accept(new PbfBlock(this, Osmformat.PrimitiveBlock.parseFrom(data)));
        }
      }
    } catch (InvalidProtocolBufferException | DataFormatException e) {
      throw damaged("a block is not OpenStreetMap PBF");
    }
  }

  BadFileException damaged(String fault) {
    return BadFileException.damaged(file, fault);
  }

  private byte[] read(InputStream in, int bytes, int most) throws IOException {
    if (bytes < 0 || bytes > most) {
      throw damaged("a block has a size that OpenStreetMap PBF does not allow");
    }
    byte[] content = in.readNBytes(bytes);
    if (content.length < bytes) {
      throw damaged("it ends within a block");
    }
    return content;
  }

  private byte[] unpack(Fileformat.Blob blob) throws DataFormatException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new BadFileException(
          file + " is not compressed with zlib. Rewrite it with osmium cat.");
    }
    if (blob.getRawSize() < 0 || blob.getRawSize() > LARGEST_BLOB) {
      throw damaged("a block has a size that OpenStreetMap PBF does not allow");
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
      byte[] content = new byte[blob.getRawSize()];
      if (inflater.inflate(content) < content.length
          || inflater.inflate(new byte[1]) > 0
          || !inflater.finished()) {
        throw damaged("a block does not have the size it claims");
      }
      return content;
    } finally {
      inflater.end();
    }
  }

  private void checkFeatures(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!UNDERSTOOD.contains(feature)) {
        throw new BadFileException(
            "%s needs %s, which is not supported. Use an ordinary extract, without history."
                .formatted(file, Names.quote(feature)));
      }
    }
  }
}
