const TARGETS = {
  uploadVsCopy: 1.5,
  matchVsCopy: 3,
  growth: 1.3,
  peakMegabytes: 500,
  pageP95Ms: 150,
  tellerP99Ms: 50,
  busyPageP95Ms: 500,
};

const perRow = ({ seconds, count }) => seconds / count;

export function figuresOf({ upload, match, smallerUpload, smallerMatch, peaks, pages, teller, busy }) {
  return {
    uploadVsCopy: upload.seconds / upload.copySeconds,
    matchVsCopy: match.seconds / match.copySeconds,
    growth: Math.max(perRow(upload) / perRow(smallerUpload), perRow(match) / perRow(smallerMatch)),
    peakMegabytes: Math.max(peaks.web, peaks.worker),
    pageP95Ms: Math.max(...pages.flatMap(({ pageMs, apiMs }) => [pageMs, apiMs])),
    tellerP99Ms: teller.p99Ms,
    busyPageP95Ms: busy.p95Ms,
  };
}

export function rounded(measured) {
  const round = (_name, value) => (typeof value === 'number' ? Math.round(value * 100) / 100 : value);
  return JSON.parse(JSON.stringify(measured, round));
}

export function againstTargets(figures) {
  const rows = Object.entries(TARGETS).map(([key, target]) => [
    key,
    { measured: rounded(figures[key]), 'at most': target, holds: figures[key] <= target },
  ]);
  return Object.fromEntries(rows);
}
