import { bankToday } from '@/lib/bank/bank-today';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import { readStoredFile } from '@/lib/files/read-stored-file';
import { findFittingMapping } from '@/lib/formats/issue-file/detect/find-fitting-mapping';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import type { Problem } from '@/lib/formats/problem';
import type { MappingChoice } from '@/lib/mappings/find-mapping';
import { mappingChoices } from '@/lib/mappings/mapping-choices';

const CODE = 'fits_another_mapping';

/** For a rejected file: a warning that names the mapping which would read it, unless its own fits as well. */
export async function suggestBetterMapping(file: IssueFile): Promise<Problem[]> {
  const own = {
    choice: null,
    name: file.mappingName,
    mapping: issueFormatSchema.parse(file.mappingDefinition),
  };
  const accounts = await db().account.findMany({ where: { id: { in: file.permittedAccountIds } } });
  const fitting = await findFittingMapping(
    () => readStoredFile(file.id),
    [own, ...(await mappingChoices(file.clientId))],
    { today: await bankToday(), knownAccounts: accounts.map((account) => account.canonicalNumber) },
  );
  if (!fitting?.choice) return [];
  const { layout, mappingId } = fitting.choice;
  return [
    {
      severity: 'warning',
      code: CODE,
      line: null,
      field: layout ? 'layout' : 'mappingId',
      value: layout ?? mappingId ?? null,
      message: `This file does not fit “${own.name}”, but it does fit “${fitting.name}”.`,
    },
  ];
}

export interface BetterMapping extends MappingChoice {
  message: string;
}

/** The warning comes after every error, so a page of problems may not hold it. */
export async function betterMappingFor(fileId: string): Promise<BetterMapping | null> {
  const warning = await db().fileProblem.findFirst({ where: { fileId, code: CODE } });
  return warning?.field && warning.value
    ? { [warning.field]: warning.value, message: warning.message }
    : null;
}
