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
