import { unescape } from 'node:querystring';
import { stripVTControlCharacters } from 'node:util';

const HIDDEN = '[hidden]';
/** A shorter one, such as `postgres`, would take ordinary words with it. It is still hidden in an address. */
const DISTINCTIVE_SECRET_CHARACTERS = 10;

/** Where libraries quote what they were given, and the shapes that secrets have. Each keeps its first group. */
const QUOTED_VALUES = [
  // Prisma prints a query's arguments between its name and the last paragraph, which names the fault.
  /(Invalid `[^`]+` invocation)[^]*\n(?=\n.)/g,
  /(Failing row contains |Key \(.*?\)=)\([^]*?\)(?=\.?$| already| is | conflicts)/gm,
  /((?:invalid input|malformed|out of range)[^:\n]*: |\bvalue |Token )"[^]*?"(?!\w)/gim,
  /(Unexpected token ).*(?= is not valid JSON)/gs,
  /(\w:\/\/[^\s:/]*:)\S*(?=@)/g,
  /([?&](?:code|state|\w*(?:password|secret|token))=)[^\s&"']+/gi,
  /(\bBearer )[\w.~+/=-]{8,}/g,
  /(\$argon2)\S+/g,
  // Keys and one-time links, hashes, and TOTP secrets.
  /()(?<![\w-])(?:(?=[\w-]*[A-Z])[\w-]{43,}|[\da-f]{64,}|[A-Z2-7]{32,})/g,
];

/** IDs, dates, ports and places in the source are matched first, so that their digits are left alone. */
const LONG_NUMBER =
  /([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\b\d{4}-\d\d-\d\d(?!\d)|[\w/-]+\.[cm]?[jt]sx?:\d+:\d+|\.\d+:\d{1,5}\b)|\d(?:-?\d){4,}/g;

function configuredSecrets(): string[] {
  return Object.entries(process.env)
    .flatMap(([name, value = '']) => {
      if (name.endsWith('_SECRET')) return [value];
      const password = name.endsWith('_URL') ? (URL.parse(value)?.password ?? '') : '';
      return [password, unescape(password)];
    })
    .filter((secret) => secret.length >= DISTINCTIVE_SECRET_CHARACTERS);
}

/** Hides secrets and quoted data, and masks whatever could be an account number to its last four digits. */
export function scrub(text: string): string {
  let scrubbed = stripVTControlCharacters(text);
  for (const secret of configuredSecrets()) scrubbed = scrubbed.replaceAll(secret, HIDDEN);
  for (const pattern of QUOTED_VALUES) scrubbed = scrubbed.replace(pattern, `$1${HIDDEN}`);
  return scrubbed.replace(LONG_NUMBER, (digits, harmless?: string) => harmless ?? `…${digits.slice(-4)}`);
}
