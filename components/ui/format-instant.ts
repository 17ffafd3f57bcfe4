type Parts = Record<
  'weekday' | 'month' | 'day' | 'year' | 'hour' | 'minute' | 'dayPeriod' | 'timeZoneName',
  string
>;

function clockTime({ hour, minute, dayPeriod, timeZoneName }: Parts): string {
  return `${hour}:${minute} ${dayPeriod} ${timeZoneName}`;
}

function date({ month, day, year }: Parts): string {
  return `${month} ${day}, ${year}`;
}

// Engines disagree on the commas and spaces between the parts, which would break hydration.
const FORMATS = {
  full: (parts: Parts): string => `${date(parts)}, ${clockTime(parts)}`,
  deadline: (parts: Parts): string => `${parts.weekday}, ${parts.month} ${parts.day} at ${clockTime(parts)}`,
  date,
  time: clockTime,
};

export type InstantFormat = keyof typeof FORMATS;

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      weekday: 'short',
      month: 'short',
      day: 'numeric',
      year: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
      timeZoneName: 'short',
    });
  formatters.set(timeZone, formatter);
  return formatter;
}

export function formatInstant(instant: Date, timeZone: string, format: InstantFormat): string {
  const parts = formatterFor(timeZone).formatToParts(instant);
  return FORMATS[format](Object.fromEntries(parts.map(({ type, value }) => [type, value])) as Parts);
}
