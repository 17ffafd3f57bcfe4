import { amountInWords } from '@/lib/formats/check-image/amount-in-words';
import { formatDollars } from '@/lib/core/money';

export const PAYEE_FONTS = [
  ...[
    'Nimbus Mono PS',
    'Nimbus Roman',
    'Nimbus Sans',
    'Nimbus Sans Narrow',
    'URW Bookman',
    'URW Gothic',
    'C059',
  ],
  ...['P052', 'Carlito', 'Caladea', 'Open Sans', 'Roboto Condensed', 'Inconsolata', 'Comic Neue', 'OCRA'],
];
export const HAND_FONTS = ['DkgHandwriting', 'Z003'];
const STOCK_FONTS = ['Nimbus Sans', 'Nimbus Roman', 'Open Sans', 'Carlito', 'URW Bookman'];

const LABELS = [
  'PAY TO THE ORDER OF',
  'PAY TO THE|ORDER OF',
  'PAY|TO THE|ORDER|OF',
  'TO THE|ORDER|OF:',
  'TO THE ORDER OF',
  'Pay to the|Order of',
  'Pay to the order of:',
  'PAY TO THE ORDER',
  'PAY TO',
  'PAY',
];
const POINT = 200 / 72;

function text(words, x, y, points, font, attributes = '') {
  const escaped = words.replaceAll('&', '&amp;');
  return `<text x="${x}" y="${y}" font-size="${points * POINT}" font-family="'${font}'" ${attributes}>${escaped}</text>`;
}

const stroke = (path) => `<path d="${path}" fill="none" stroke="black" stroke-width="2"/>`;

/** SVG elements for a check at 200 dots an inch, in one of three layouts. */
export function drawStock(chance, { lines, byHand }) {
  const { pick, between, whole, happens } = chance;
  const layout = pick(['amountAbove', 'amountAbove', 'amountBelow', 'labelAbove']);
  const [width, height] = [pick([1500, 1650, 1700]), 720];
  const [font, stockFont, label] = [pick(PAYEE_FONTS), pick(STOCK_FONTS), pick(LABELS)];
  const [points, labelPoints] = [pick([9, 10, 10, 11, 12, 12, 14]), between(6, 9)];
  const pitch = points * POINT * between(1.15, 1.35);
  const amountCents = whole(100, 999_999);
  const isAmountBelow = layout === 'amountBelow';
  const top = isAmountBelow ? 290 : whole(345, 375);

  const labelLines = layout === 'labelAbove' ? [label.replaceAll('|', ' ')] : label.split('|');
  const labelLeft = whole(50, 110);
  const labelWidth = Math.max(...labelLines.map((line) => line.length)) * labelPoints * POINT * 0.7;
  const left = layout === 'labelAbove' ? labelLeft + whole(0, 50) : labelLeft + labelWidth + whole(20, 120);
  const labelTop = layout === 'labelAbove' ? top - pitch : top - whole(0, 8) * labelLines.length;
  const bottom = top + pitch * Math.max(0, lines.length - 1);
  const amountY = isAmountBelow ? Math.max(bottom, top + 40) + whole(55, 80) : 250;
  const leadsAmount = label !== 'PAY' && happens(0.6);
  const weight = happens(0.12) ? 'font-weight="bold"' : '';

  const elements = [
    happens(0.6) ? stroke(`M12 12H${width - 12}V${height - 12}H12Z`) : '',
    text('Marrowgate Paving Company', 70, 70, 12, stockFont, 'font-weight="bold"'),
    text('910 Quarry Road', 70, 102, 8, stockFont),
    text('Dayton, OH 45402', 70, 128, 8, stockFont),
    text('TWIN RIVERS SAVINGS', width / 2, 70, 8, stockFont),
    text(String(whole(1000, 99_999)), width - 200, 70, 13, stockFont),
    text('DATE 03/14/2027', width - 420, 170, 10, font),
    leadsAmount ? text('PAY', labelLeft, amountY, labelPoints + 1, stockFont) : '',
    text(amountInWords(amountCents), labelLeft + (leadsAmount ? 90 : 0), amountY, 8, font),
    text(formatDollars(amountCents), width - 50, isAmountBelow ? top : 250, 11, font, 'text-anchor="end"'),
    ...labelLines.map((line, row) =>
      text(line, labelLeft, labelTop + row * labelPoints * POINT * 1.15, labelPoints, stockFont),
    ),
    ...lines.map((line, row) => text(line, left, top + row * pitch, points, font, weight)),
    lines.length <= 1 && happens(0.5) ? stroke(`M${left - 10} ${top + whole(2, 10)}H${width - 330}`) : '',
    byHand ? text(byHand, left + whole(0, 60), bottom + pitch + 8, 15, pick(HAND_FONTS)) : '',
    bottom < 480 && amountY < 540 ? text('MEMO Invoice 20417', 70, 610, 8, stockFont) : '',
    stroke(`M${width - 440} 575c30-90 50-60 40-10s50-60 70-20 40 20 70-10 20 50 60 20 60-20 110-10`),
    stroke(`M${width - 470} 592H${width - 50}`),
    text('AUTHORIZED SIGNATURE', width - 380, 614, 6, stockFont),
    text('004417 044000037 7712 0093', 380, 680, 12, 'OCRA'),
  ];
  return { elements, width, height, font, note: `${layout}, ${points} pt, ${label}` };
}
