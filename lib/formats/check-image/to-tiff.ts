const DOTS_PER_INCH = 200;
const MILLIMETRES_PER_INCH = 25.4;

/** Renders SVG elements, measured in dots, as the one-strip Group 4 TIFF that banks exchange. */
export async function toTiff(
  elements: readonly string[],
  { width, height }: { width: number; height: number },
): Promise<Uint8Array> {
  const { default: sharp } = await import('sharp');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="white"/>${elements.join('')}</svg>`;
  const resolution = DOTS_PER_INCH / MILLIMETRES_PER_INCH;
  return sharp(Buffer.from(svg))
    .extractChannel(0)
    .toColourspace('b-w')
    .tiff({
      compression: 'ccittfax4',
      predictor: 'none',
      bitdepth: 1,
      miniswhite: true,
      tileHeight: height,
      xres: resolution,
      yres: resolution,
    })
    .toBuffer();
}
