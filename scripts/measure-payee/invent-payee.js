const list = (text) => text.split(', ');

/** Each pair differs by one letter, and most by a letter that looks like the other. */
const NEAR_NAMES = list(
  'John Joan, Dan Don, Eric Erik, Mona Nona, Tim Jim, Carl Earl, Lara Lana, Mary Gary, Ian Jan, Marnie Mamie, Ana Anna, Dell Bell, Cary Gary, Ed Edd, Ella Elia, Vera Vena, Hal Mal, Fran Eran, Dora Cora, Jon Jo, Will Wilt, Rena Pena, Alan Alain, Dana Danae',
).map((pair) => pair.split(' '));
const SURNAMES = list(
  "Okafor, Lindqvist, Nguyen, D'Amico, Whitfield, Szymanski, McIlroy, Vasquez, Ito, Brandt-Hughes, Yilmaz, Jefferson, Wu, Quigley, Hoffmann",
);
const FIRMS = list(
  'Ironwood, Blue Heron, 4 Winds, J.W. Mabry, Hale & Voss, Zenith, Route 66, The Oxbow, Illini, Tri-County, Equinox',
);
const TRADES = list(
  'Plumbing LLC, Logistics Inc., Medical Group, Auto Glass, Foods Co., Landscaping, Law Office PC, Welding & Supply',
);
const STREETS = list(
  'Juniper St, N Lakeview Dr, Commerce Pkwy Suite 300, E 42nd Street, Broadway, Old Post Road Apt 6B, Camino Real',
);
const CITIES = [
  'Boise, ID 83702',
  'Salem, OR 97301',
  'San Luis Obispo CA 93401',
  'Macon, GA 31201-4486',
  'Erie PA 16501',
];
const CARE_OF = ['ATTN:', 'Attention:', 'C/O', 'In care of', 'ATT:', 'Attention to:'];

const FORGERIES = [
  'letter',
  'letter',
  'letter',
  'beside',
  'above',
  'below',
  'belowAddress',
  'byHand',
  'dropped',
  'replaced',
  'blank',
];

export function inventPayee(chance, genuine) {
  const { pick, happens, whole } = chance;
  const person = () => `${pick(pick(NEAR_NAMES))} ${pick(SURNAMES)}`;
  const kind = genuine ? 'genuine' : pick(FORGERIES);
  const [given, altered] = happens(0.5) ? pick(NEAR_NAMES) : pick(NEAR_NAMES).toReversed();
  const rest = `${pick(['', '', 'R. ', 'T '])}${pick(SURNAMES)}`;
  const name = kind === 'letter' || happens(0.5) ? `${given} ${rest}` : `${pick(FIRMS)} ${pick(TRADES)}`;
  const issued = kind === 'dropped' || happens(0.12) ? [name, person()] : [name];
  const address = [
    ...(happens(0.15) ? [`${pick(CARE_OF)} ${person()}`] : []),
    ...(happens(0.55)
      ? [happens(0.25) ? `P.O. Box ${whole(1, 9999)}` : `${whole(1, 9999)} ${pick(STREETS)}`, pick(CITIES)]
      : []),
  ];

  const thief = `${pick(['Max', 'Lee', 'Ursula', 'Al'])} ${pick(['Fox', 'Ng', 'Tremblay'])}`;
  const added = `${pick(['or ', ''])}${thief}`;
  const lines = {
    genuine: [...issued, ...address],
    letter: [`${altered} ${rest}`, ...issued.slice(1), ...address],
    beside: [`${name} ${added}`, ...issued.slice(1), ...address],
    above: [thief, ...issued, ...address],
    below: [...issued, added, ...address],
    belowAddress: [...issued, ...address, added],
    byHand: [...issued, ...address],
    dropped: [name, ...address],
    replaced: [thief, ...address],
    blank: [],
  }[kind];
  const inCapitals = happens(0.7);
  const filler = happens(0.12) ? '*'.repeat(whole(2, 5)) : '';
  return {
    kind,
    issued: issued.join('|'),
    lines: lines
      .map((line, row) => (row === 0 ? filler + line + filler : line))
      .map((line) => (inCapitals ? line.toUpperCase() : line)),
    byHand: kind === 'byHand' ? `or ${thief}` : null,
  };
}
