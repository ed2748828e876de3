package dev.breather.runner.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifTest {
  /** Noise fills the table of codes many times, and plain pictures make long strings. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "300, 200, 256",
    "300, 200, 2",
    "700, 400, 1",
    "255, 1, 256",
    "97, 61, 17"
  })
  void javaReadsEachFrameBack(int width, int height, int colours) throws IOException {
    SplittableRandom random = new SplittableRandom(width + colours);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Gif gif = new Gif(width, height, new byte[768], file);
    Raster picture = new Raster(width, height);
    List<byte[]> frames = new ArrayList<>();
    for (int frame = 0; frame < 3; frame++) {
      for (int j = 0; j < width * height; j++) {
        picture.fill(new Raster.Box(j % width, j / width, 1, 1), (byte) random.nextInt(colours));
      }
      frames.add(picture.pixels(picture.whole));
      gif.add(picture, picture.whole, 10);
    }
    gif.finish();

    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray())));
    assertThat(reader.getNumImages(true)).isEqualTo(frames.size());
    for (int frame = 0; frame < frames.size(); frame++) {
      assertThat((byte[]) reader.read(frame).getRaster().getDataElements(0, 0, width, height, null))
          .isEqualTo(frames.get(frame));
    }
  }

  @Test
  void changedBoxIsTheLeastThatHoldsAllChanges() {
    Raster before = new Raster(20, 10);
    Raster after = new Raster(20, 10);
    after.fill(new Raster.Box(12, 2, 3, 1), (byte) 1);
    after.fill(new Raster.Box(4, 6, 1, 2), (byte) 1);
    assertThat(before.become(after)).isEqualTo(new Raster.Box(4, 2, 11, 6));
    assertThat(before.pixels(before.whole)).isEqualTo(after.pixels(after.whole));
  }
}
