import { setImmediate } from 'node:timers/promises';
import { describeMaking } from './cell-text';
import { layOutPages } from './pdf/lay-out-pages';
import { PAGE, type PageContent, type PlacedText } from './pdf/page';
import { loadTypefaces, type Typeface } from './pdf/typeface';
import type { RowBatches, TableHead } from './table';

const COLORS = { ink: '#111827', muted: '#4b5563', rule: '#d1d5db' };

function footer({ title, madeAt, timeZone }: TableHead, pageLabel: string, face: Typeface): PlacedText[] {
  const line = { face: 'regular', size: 7, muted: true, y: PAGE.height - PAGE.margin } as const;
  return [
    { ...line, text: `${title} · ${describeMaking(madeAt, timeZone)}`, x: PAGE.margin },
    { ...line, text: pageLabel, x: PAGE.width - PAGE.margin - line.size * face.widthOf(pageLabel) },
  ];
}

function draw(pdf: PDFKit.PDFDocument, { texts, rules }: PageContent): void {
  pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
  for (const { y, strong } of rules) {
    pdf.lineWidth(strong ? 0.75 : 0.25);
    pdf.moveTo(PAGE.margin, y).lineTo(PAGE.width - PAGE.margin, y);
    pdf.stroke(strong ? COLORS.ink : COLORS.rule);
  }
  for (const { text, face, size, muted, x, y } of texts) {
    if (text === '') continue;
    pdf.font(face, size).fillColor(muted ? COLORS.muted : COLORS.ink);
    pdf.text(text, x, y, { lineBreak: false });
  }
}

/** Holds the whole table in memory, so its caller bounds the rows. Other work runs between the pages. */
export async function* writeTablePdf(head: TableHead, batches: RowBatches): AsyncGenerator<Uint8Array> {
  const [{ default: PdfDocument }, faces] = await Promise.all([import('pdfkit'), loadTypefaces()]);
  const pages = await layOutPages(head, batches, faces);
  const pdf = new PdfDocument({
    autoFirstPage: false,
    lang: 'en-US',
    info: { Title: head.title, Author: head.issuer, CreationDate: head.madeAt },
  });
  for (const [name, { bytes }] of Object.entries(faces)) pdf.registerFont(name, bytes);

  for (const [index, { texts, rules }] of pages.entries()) {
    const pageLabel = `Page ${index + 1} of ${pages.length}`;
    draw(pdf, { rules, texts: [...texts, ...footer(head, pageLabel, faces.regular)] });
    const written = pdf.read() as Buffer | null;
    if (written) yield written;
    await setImmediate();
  }
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
