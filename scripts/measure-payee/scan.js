import sharp from 'sharp';

const FAULTS = ['clean', 'clean', 'speckled', 'speckled', 'thin', 'heavy', 'ragged', 'pantograph'];
const THRESHOLDS = { thin: 100, heavy: 175 };

function dirt(chance, fault, width, height) {
  if (fault === 'pantograph') {
    const pitch = chance.whole(6, 10);
    const dot = `<circle cx="2" cy="2" r="${chance.between(0.8, 1.2)}"/>`;
    return `<pattern id="screen" width="${pitch}" height="${pitch}" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">${dot}</pattern><rect y="190" width="${width}" height="400" fill="url(#screen)"/>`;
  }
  const speck = () =>
    `<circle cx="${chance.between(0, width)}" cy="${chance.between(0, height)}" r="${chance.between(0.7, 2.4)}"/>`;
  return Array.from({ length: fault === 'speckled' ? chance.whole(200, 1200) : 0 }, speck).join('');
}

/** What a sorter's camera does to a check: skew, blur, grain and dirt, then one bit a dot. */
export async function scan(chance, { elements, width, height }) {
  const fault = chance.pick(FAULTS);
  const dotsPerInch = chance.pick([200, 200, 240]);
  const degrees = chance.between(-2.5, 2.5) + (chance.happens(0.04) ? 180 : 0);
  const raw = {
    width: Math.round((width * dotsPerInch) / 200),
    height: Math.round((height * dotsPerInch) / 200),
    channels: 1,
  };
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${raw.width}" height="${raw.height}" viewBox="0 0 ${width} ${height}"><rect width="100%" height="100%" fill="white"/><g transform="rotate(${degrees} ${width / 2} ${height / 2})">${elements.join('')}</g>${dirt(chance, fault, width, height)}</svg>`;
  const grey = await sharp(Buffer.from(svg)).blur(0.6).extractChannel(0).raw().toBuffer();

  const grain = fault === 'ragged' ? 60 : 15;
  const threshold = THRESHOLDS[fault] ?? 140;
  const dots = grey.map((tone) => (tone < 250 && tone + chance.between(-grain, grain) < threshold ? 0 : 255));
  const resolution = dotsPerInch / 25.4;
  const image = await sharp(dots, { raw })
    .toColourspace('b-w')
    .tiff({ compression: 'ccittfax4', bitdepth: 1, miniswhite: true, xres: resolution, yres: resolution })
    .toBuffer();
  return { image, note: `${fault}, ${dotsPerInch} dpi, ${degrees.toFixed(1)}°` };
}
