import { execFileSync } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createChance } from './chance.js';
import { drawStock, HAND_FONTS, PAYEE_FONTS } from './draw-stock.js';
import { inventPayee } from './invent-payee.js';
import { scan } from './scan.js';

const GENUINE_SHARE = 0.6;

/** A missing font would silently become another, and the figures would mean less than they say. */
function requireFonts() {
  const installed = execFileSync('fc-list', [':', 'family'], { encoding: 'utf8' }).split(/[,\n]/);
  const missing = [...PAYEE_FONTS, ...HAND_FONTS].filter((font) => !installed.includes(font));
  if (missing.length > 0) throw new Error(`Install these fonts first: ${missing.join(', ')}.`);
}

/** Writes SERIAL.tif for each check, and truth.json. */
export async function writeCheckSet(folder, { seed, count }) {
  requireFonts();
  await mkdir(folder, { recursive: true });
  const chance = createChance(seed);
  const checks = [];
  for (let number = 1; number <= count; number++) {
    const genuine = chance.happens(GENUINE_SHARE);
    const payee = inventPayee(chance, genuine);
    const stock = drawStock(chance, payee);
    const { image, note } = await scan(chance, stock);
    await writeFile(join(folder, `${number}.tif`), image);
    checks.push({
      serial: String(number),
      genuine,
      kind: payee.kind,
      font: stock.font,
      issued: payee.issued,
      printed: payee.lines.join('|'),
      note: `${stock.note}, ${note}`,
    });
  }
  await writeFile(join(folder, 'truth.json'), JSON.stringify({ checks }));
}

export async function readCheckSet(folder) {
  const { checks } = JSON.parse(await readFile(join(folder, 'truth.json'), 'utf8'));
  return Promise.all(
    checks.map(async (check) => ({ ...check, front: await readFile(join(folder, `${check.serial}.tif`)) })),
  );
}
