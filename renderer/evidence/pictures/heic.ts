import loadLibheif from 'libheif-js/libheif-wasm/libheif-bundle.mjs';

/** One decoder for all files: it frees each file's memory only as it takes the next. */
const decoder = new (await loadLibheif()).HeifDecoder();

/** Upright, since libheif applies the file's own rotation and mirroring. In a HEIC the EXIF tag only repeats them. */
export async function decodeHeic(bytes: Uint8Array): Promise<ImageBitmap> {
  const images = decoder.decode(bytes);
  try {
    const image = images.find((one) => one.is_primary()) ?? images[0];
    if (!image) throw new Error('The file holds no image');
    const blank = new ImageData(image.get_width(), image.get_height());
    const pixels = await new Promise<ImageData | null>((resolve) => image.display(blank, resolve));
    if (!pixels) throw new Error('The image cannot be decoded');
    return await createImageBitmap(pixels);
  } finally {
    for (const image of images) image.free();
  }
}
