import { X12Parser } from 'node-x12';

/** A whole interchange with one 820, whose detail is the given segments. */
export function interchange820(detail) {
  const set = [
    'ST*820*0001',
    'BPR*C*969.81*C*ACH*CTX',
    'TRN*1*PAY-42',
    'REF*BT*17',
    'N1*PR*Harbor Foods',
    'ENT*1',
    ...detail,
  ];
  return [
    'ISA*00*          *00*          *ZZ*HARBOR         *ZZ*CLIENT         *261124*0930*U*00401*000000007*0*P*>',
    'GS*RA*HARBOR*CLIENT*20261124*0930*7*X*004010',
    ...set,
    `SE*${set.length + 1}*0001`,
    'GE*1*7',
    'IEA*1*000000007~',
  ].join('~');
}

/** A check's segments. Text is taken as a segment already. */
function checkSegments(check) {
  if (typeof check === 'string') return [check];
  const { serial, action = '1', amount = '100.00', payee = 'Acme Supply' } = check;
  return [`DAD*${action}*N*20261120****1*${amount}*${serial}`, ...(payee ? [`NM1*PE*2*${payee}`] : [])];
}

/** An interchange with an 828 for each `{ account, checks }`, written apart from the product's own writer. */
export function interchange828(sets, { number = 41, sender = 'HARBOR', usage = 'P' } = {}) {
  const control = String(number).padStart(9, '0');
  const bodies = sets.flatMap(({ account = '551', checks, summary }, index) => {
    const details = checks.flatMap(checkSegments);
    const set = [
      `ST*828*000${index + 1}`,
      `BAU*RUN${index + 1}*CHK*01*123456780*${account}`,
      ...details,
      ...(summary ?? [`CTT*${details.filter((text) => text.startsWith('DAD')).length}`]),
    ];
    return [...set, `SE*${set.length + 1}*000${index + 1}`];
  });
  return [
    `ISA*00*          *00*          *01*${sender.padEnd(15)}*ZZ*LAKESHORE      *261124*0930*U*00401*${control}*0*${usage}*>`,
    'GS*DA*PAYABLES*POSPAY*20261124*0930*7*X*004010',
    ...bodies,
    `GE*${sets.length}*7`,
    `IEA*1*${control}~`,
  ].join('~');
}

/** What an independent parser makes of our interchanges. In strict mode it checks every count and control number. */
export function parseX12(bytes) {
  const parsed = new X12Parser(true).parse(bytes.toString());
  const textOf = ({ tag, elements }) => [tag, ...elements.map(({ value }) => value)].join('*');
  return [...(parsed.interchanges ?? [parsed])].map(({ header, functionalGroups: [group] }) => ({
    isa: header.elements.map(({ value }) => value.trim()),
    gs: group.header.elements.map(({ value }) => value),
    ids: group.transactions.map((set) => set.header.valueOf(1)),
    sets: group.transactions.map(({ segments }) => segments.map(textOf)),
  }));
}
