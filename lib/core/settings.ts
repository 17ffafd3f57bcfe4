import { isIP } from 'node:net';
import { z } from 'zod';
import { LIMITS } from './limits';
import { isNetwork } from './networks';
import { StartupError } from './startup-error';

type Environment = Readonly<Record<string, string | undefined>>;

const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;
const SECRET_MINIMUM_CHARACTERS = 32;
const LABEL_CHARACTERS = 40;
const OIDC_NAMES = ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'] as const;

function isPort(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535;
}

function isHost(text: string): boolean {
  return isIP(text) !== 0 || z.hostname().safeParse(text).success;
}

function isPostgresUrl(text: string): boolean {
  // Postgres allows a user without a host, for a socket, which the URL standard does not.
  return /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace('@/', '@localhost/'));
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

function isSftpUrl(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && url.hostname !== '' && text.replace(/\/$/, '') === `sftp://${url.host}`;
}

function isSmtpUrl(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^smtps?:$/.test(url.protocol) && url.hostname !== '';
}

/** The client's secret and people's identities cross this connection, so only loopback may do without TLS. */
function isIssuer(text: string): boolean {
  const url = URL.parse(text);
  if (url?.search !== '' || url.hash !== '') return false;
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLocal);
}

/** Reads `alerts@example.com`, or `Example Bank <alerts@example.com>`. */
function toSender(text: string): { name: string | undefined; address: string } {
  const [, name, address = text] = /^"?([^<>"\r\n]*?)"? *<(.*)>$/.exec(text) ?? [];
  return { name: nonEmpty(name), address };
}

const portSchema = z.string().refine(isPort, 'a whole number from 1 to 65535').transform(Number);
const hostSchema = z.string().refine(isHost, 'an IP address or a host name, such as 127.0.0.1');

/** Each message completes "NAME must be …". None repeats the value, which may hold a password. */
const environmentSchema = z
  .object({
    PORT: portSchema.default(3000),
    HOST: hostSchema.default('127.0.0.1'),
    DATA_DIR: z.string().optional(),
    DATABASE_URL: z
      .string()
      .refine(isPostgresUrl, 'a Postgres address, such as postgresql://user:password@host:5432/database')
      .optional(),
    PUBLIC_URL: z
      .string()
      .refine(isOrigin, 'an http or https address without a path, such as https://positivepay.example.com')
      .transform((text) => new URL(text).origin)
      .optional(),
    SFTP_PORT: portSchema.optional(),
    SFTP_HOST: hostSchema.optional(),
    SFTP_PUBLIC_URL: z
      .string()
      .refine(isSftpUrl, 'an sftp address without a user or a path, such as sftp://files.example.com:2222')
      .optional(),
    TRUSTED_PROXIES: z
      .string()
      .transform((text) => text.split(',').map((network) => network.trim()))
      .refine((networks) => networks.every(isNetwork), 'addresses or ranges, such as 127.0.0.1,10.0.0.0/8')
      .optional(),
    API_CALLS_PER_MINUTE: z
      .string()
      .regex(/^[1-9]\d{0,8}$/, 'a whole number above zero')
      .transform(Number)
      .default(LIMITS.apiCallsPerMinute),
    APP_SECRET: z
      .string()
      .min(SECRET_MINIMUM_CHARACTERS, `at least ${SECRET_MINIMUM_CHARACTERS} characters long`)
      .optional(),
    SMTP_URL: z
      .string()
      .refine(isSmtpUrl, 'a mail server address, such as smtp://user:password@mail.example.com:587')
      .optional(),
    MAIL_FROM: z
      .string()
      .transform(toSender)
      .refine(
        ({ address }) => z.regexes.html5Email.test(address),
        'an email address, such as alerts@example.com',
      )
      .optional(),
    OIDC_ISSUER: z
      .string()
      .refine(isIssuer, 'an https address, such as https://login.example.com')
      .optional(),
    OIDC_CLIENT_ID: z.string().optional(),
    OIDC_CLIENT_SECRET: z.string().optional(),
    OIDC_LABEL: z.string().max(LABEL_CHARACTERS, `at most ${LABEL_CHARACTERS} characters long`).optional(),
    LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`).default('info'),
  })
  .refine(({ SMTP_URL, MAIL_FROM }) => SMTP_URL === undefined || MAIL_FROM !== undefined, {
    path: ['MAIL_FROM'],
    error: 'set when SMTP_URL is',
  })
  .superRefine((settings, context) => {
    const given = OIDC_NAMES.find((name) => settings[name] !== undefined);
    const missing = OIDC_NAMES.find((name) => settings[name] === undefined);
    if (given && missing)
      context.addIssue({ code: 'custom', path: [missing], message: `set when ${given} is` });
  });

export type Settings = z.infer<typeof environmentSchema>;

export const SETTING_NAMES = environmentSchema.keyof().options;

/** Container tools pass a variable that was left out as an empty one. */
function nonEmpty(value: string | undefined): string | undefined {
  return value === '' ? undefined : value;
}

export function readSettings(environment: Environment = process.env): Settings {
  const given = SETTING_NAMES.map((name) => [name, nonEmpty(environment[name])]);
  const result = environmentSchema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `${path.join()} must be ${message}`);
  throw new StartupError(`${faults.join('; ')}.`);
}

export interface RuntimeSettings {
  databaseUrl: string;
  appSecret: string;
  /** An origin, without a trailing slash. */
  publicUrl: string;
}

/**
 * What the command line resolved before it loaded the rest. It travels in the environment, which is
 * all that the web build and the worker process share with it.
 */
export function runtimeSettings(): RuntimeSettings {
  const { DATABASE_URL: databaseUrl, APP_SECRET: appSecret, PUBLIC_URL: publicUrl } = process.env;
  if (databaseUrl && appSecret && publicUrl) return { databaseUrl, appSecret, publicUrl };
  throw new StartupError(
    'DATABASE_URL, APP_SECRET and PUBLIC_URL are not set: start with "positive-pay serve".',
  );
}
