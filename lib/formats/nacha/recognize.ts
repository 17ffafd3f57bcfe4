import { possibleOpenings } from '@/lib/formats/text/openings';

const OPENING_BYTES = 4096;

/** Any one will do, so that a file whose start is damaged or missing is still refused as what it is. */
const SHAPES = {
  fileHeader: /^\s*1[ \d]{2}[^,\r\n]{20}[ \d]{10}.09410/,
  fileHeaderWithoutSizes: /^\s*101 \d{9}[ \w]\w{9}\d{6}[ \d]{4}[ \w]/,
  fileHeaderCutShort: /^\s*101 \d{9}[ \w]{0,21}\s*$/,
  batchHeaderAndEntry: /52[028][05].{46}[A-Z]{3}.{26}\d{15}\s*6\d{11}/,
  batchControl: /^82[028][05]\d{40}.{35}\d{15}\s+[59]\d{3}/m,
};

export function isNacha(head: Buffer): boolean {
  return possibleOpenings(head, OPENING_BYTES).some((text) =>
    Object.values(SHAPES).some((shape) => shape.test(text)),
  );
}
