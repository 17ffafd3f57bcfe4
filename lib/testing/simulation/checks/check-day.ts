import { auditChainVerifies, reconciliationBalances } from './book-invariants';
import { compareWithModel } from './compare-with-model';
import { gatherEvidence, type Run } from './evidence';
import {
  eachHasOneOutcome,
  eachReturnIsInOneFile,
  nothingIsLost,
  nothingIsPaidTwice,
} from './item-invariants';

const CHECKS = {
  'the product agrees with the model': compareWithModel,
  'presented = paid + returned + pending + ignored': nothingIsLost,
  'no check is paid twice': nothingIsPaidTwice,
  'each exception has one outcome': eachHasOneOutcome,
  'each return is in one file': eachReturnIsInOneFile,
  'the reconciliation balances': reconciliationBalances,
  'the audit chain verifies': auditChainVerifies,
};

/** Each fault, led by the name of the check that found it. */
export async function checkDay(run: Run): Promise<string[]> {
  const evidence = await gatherEvidence(run);
  const faults = [];
  for (const [name, check] of Object.entries(CHECKS))
    faults.push(...(await check(evidence)).map((fault) => `[${name}] ${fault}`));
  return faults;
}
