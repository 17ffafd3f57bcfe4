import { MARKUP, OWNER_WORD } from './marks';

/** Puts records in place of their names, anywhere in a path or a body. `{self}` is the caller. */
export function fillIn(text, records) {
  return text.replace(/\{(\w+)\}/g, (_whole, name) => {
    if (!(name in records)) throw new Error(`furnishBank makes no record called ${name}.`);
    return records[name];
  });
}

/** Whether a row's request, such as `GET /checks/{check}?a=b`, is for a route such as `GET /checks/{id}`. */
export function routeOf(request, routes) {
  const [path] = request.split('?');
  const patternOf = (route) =>
    new RegExp(
      `^${route
        .replaceAll('.', '\\.')
        .replace(/\[(\\\.){3}\w+\]/, '.+')
        .replace(/\{id\}|\[\w+\]/g, '[^/]+')}$`,
    );
  return routes.find((route) => route === path) ?? routes.find((route) => patternOf(route).test(path));
}

/** The routes that have no row, and the rows that have no route. */
export function gapsBetween(routes, rows) {
  const covered = new Set(rows.map(([request]) => routeOf(request, routes)));
  return {
    withoutRow: routes.filter((route) => !covered.has(route)),
    stale: rows.map(([request]) => request).filter((request) => !routeOf(request, routes)),
  };
}

/** Those who may see nothing of the owner's. A client's own people do know its name and its accounts. */
const KEPT_OUT = ['nobody', 'outsider', 'teller'];

/** What an answer gives away of the owner's, beyond what the request itself held. */
export function leaksIn(answer, { caller, sent, records }) {
  if (caller === 'unentitled')
    return answer.match(new RegExp(`${OWNER_WORD}.{0,30} (Supply|note|invoice)`, 'g')) ?? [];
  if (!KEPT_OUT.includes(caller)) return [];
  // A serial ID is too short to tell from any other number.
  const numbers = Object.values(records).filter((value) => value.length >= 10);
  // The outsider's own log lists the IDs that it has been refused.
  const marks = [
    OWNER_WORD,
    ...numbers.filter((value) => !(sent.startsWith('/audit') && value.includes('-'))),
  ];
  return marks.filter((mark) => answer.toLowerCase().includes(mark.toLowerCase()) && !sent.includes(mark));
}

/** Users' text that a browser or a spreadsheet would run. */
export function liveTextIn(answer, mediaType) {
  if (mediaType.includes('html')) return answer.includes(MARKUP) ? [MARKUP] : [];
  return mediaType.includes('csv') ? (answer.match(new RegExp(`(^|,)"?=${OWNER_WORD}`, 'gim')) ?? []) : [];
}
