import type { IssuedPayee } from '../payee-names';
import type { Engine } from './engine';
import { findBlock } from './find-block';
import { findLabels } from './find-labels';
import { around, type Box, heightOf, widthOf } from './ink/box';
import { findMarks, withoutMarks } from './ink/marks';
import { decodePage, filterPage, INCH, type Page } from './ink/page';
import { prepareSheet } from './ink/sheet';
import { measureSkew, turnBack } from './ink/straighten';
import { phraseReader } from './phrase-reader';
import { readBlock } from './read-block';

export interface PayeeReading {
  /** Lines joined with `|`. Null when nothing could be read. */
  text: string | null;
  /** In fractions of the stored image. */
  region: { left: number; top: number; width: number; height: number } | null;
}

const NOTHING: PayeeReading = { text: null, region: null };
const REGION_MARGIN = INCH / 20;
const LARGEST_SCREEN_DOT = 5;
const DOTS_ON_SCREENED_STOCK = 2500;
/** A check has a few hundred. This many is noise, and would be slow to sort. */
const MOST_MARKS = 6000;

const wipeScreen = (page: Page): Page => filterPage(page, 5);
const mendPrint = (page: Page): Page => filterPage(page, 2);

function regionOf(box: Box, { width, height }: Page): PayeeReading['region'] {
  const left = Math.max(0, (box.left - REGION_MARGIN) / width);
  const top = Math.max(0, (box.top - REGION_MARGIN) / height);
  const right = Math.min(1, (box.right + REGION_MARGIN) / width);
  const bottom = Math.min(1, (box.bottom + REGION_MARGIN) / height);
  return { left, top, width: right - left, height: bottom - top };
}

function* attemptsAt(scanned: Page): Generator<{ page: Page; angle: number; view: number }> {
  const marks = findMarks(scanned);
  const dots = marks.filter((mark) => Math.max(widthOf(mark), heightOf(mark)) <= LARGEST_SCREEN_DOT);
  if (marks.length - dots.length > MOST_MARKS) return;
  const page = dots.length > DOTS_ON_SCREENED_STOCK ? withoutMarks(scanned, dots) : scanned;
  const angle = measureSkew(marks, page);
  yield { page, angle, view: 0 };
  yield { page, angle: angle + Math.PI, view: 0 };
  yield { page, angle, view: 1 };
  yield { page: wipeScreen(page), angle, view: 2 };
  yield { page: mendPrint(page), angle, view: 0 };
}

/**
 * Tries the page in several ways until one shows the label and a payee. Whether that payee matches has no say
 * in it, or a cleaning that wiped out an added name would win.
 */
export async function readFront(
  engine: Engine,
  front: Uint8Array,
  issued: IssuedPayee | null,
): Promise<PayeeReading> {
  const scanned = await decodePage(front);
  if (scanned === null) return NOTHING;
  for (const { page, angle, view } of attemptsAt(scanned)) {
    const sheet = prepareSheet(page, angle);
    const read = phraseReader(engine, sheet);
    for await (const label of findLabels(sheet, read, view)) {
      const rows = await findBlock(sheet, label, read);
      if (rows.length === 0 && label.isBare) continue;
      if (rows.length === 0) return NOTHING;
      const region = regionOf(turnBack(around(rows.flat()), page, angle), page);
      return { text: await readBlock(rows, issued, read), region };
    }
  }
  return NOTHING;
}
