const BEYOND_ASCII = /[^\0-\x7f]/;

const ACCENTED = '[À-ÖØ-öø-ÿŠšŽžŒœŸ]';
const LETTER = `(?:[A-Za-z]|${ACCENTED})`;
const FIGURE_SIGN = '[¢£¥§±¹¼½¾÷‰]';
/** Beyond ASCII, but for the no-break space, which typeset French has beside its punctuation. */
const HIGH = '[^\\0-\\x7f\u00a0]';

/** What other code pages look like in Windows-1252, and Western European writing does not. */
const SIGNS_OF_OTHER_CODE_PAGE = {
  // The letters of every script fall partly on signs.
  straySign: `[ƒˆ˜¤¦¬¯¶¸‡\ufffd]|†${LETTER}|${HIGH}†|(?<![\\w.])[ªº](?![CF\\s])`,
  signsTogether: '[¡-¿×÷]{4}|¥[¡-¿[]|±[¡¹]',
  signBesideAccent: `(?:${FIGURE_SIGN}|×)${ACCENTED}|(?:${ACCENTED}|[·¨])${FIGURE_SIGN}|[‘’–—¨]©`,
  signInWord: `[¢£¥¹³¾‰]${LETTER}{2}|[a-z][¢£¥¹‰](?!\\d)|[a-ln-z]³|[ªº][a-z]{2}`,
  punctuationInWord: `${LETTER}[‚„‹›«»¡¿¨€©]${LETTER}|[A-Za-z]“[a-z]|[a-z]”[a-z]|${LETTER}[‚„¡¿](?!\\S)`,

  // Cyrillic, Greek, Hebrew, Arabic, Thai, Chinese, Japanese and Korean have few bytes that are ASCII.
  fourAccents: `${ACCENTED}{4}`,
  wordOfAccents: `(?<!${LETTER})(?!(?:[À-Þ]{2}|[Þþ][áóú]|[Çç]à)(?!${LETTER}))${ACCENTED}{2,}(?!${LETTER})`,
  wordWithoutAscii: `(?<![A-Za-z]|${HIGH})(?=${HIGH}*${ACCENTED})${HIGH}{4,}(?![A-Za-z]|${HIGH})`,
  secondByte: '[–—‘“•][{}\\\\^~`]',

  // Other Latin alphabets fall on Western letters, which then stand where they never do.
  polishOrCzech: 'ñsk|ÑSK|ø[áí]|Ø[ÁÍ]|[èÈ][eáí]|ìj',
  turkish: `[yY]ý|YÝ|oðlu|OÐLU|[eiy]þ[aeiý]|þ[klmt]|[a-z]þ(?!${LETTER})`,
  macOrDos: '[a-z][ŠŽŸÕ]|[A-Z][ŠŽŸ][a-z]',
};
const OTHER_CODE_PAGE = new RegExp(Object.values(SIGNS_OF_OTHER_CODE_PAGE).join('|'));

export function isAsciiText(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/** Any bytes can be read as Windows-1252, so only the text can show that a file was in another code page. */
export function looksWestern(text: string): boolean {
  return isAsciiText(text) || !OTHER_CODE_PAGE.test(text);
}
