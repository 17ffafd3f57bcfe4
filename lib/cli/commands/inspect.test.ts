import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { inspectCommand } from './inspect';

const ISSUES = 'account,check_number,amount,issue_date\n551,1,1.00,2027-02-03\n551,2,2.50,2027-02-03';
let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'inspect-'));
});

afterEach(async () => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
  await rm(folder, { recursive: true });
});

async function save(name: string, content: string): Promise<string> {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

async function inspect(content: string, ...options: string[]): Promise<string> {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const command = inspectCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined });
  await command.parseAsync([await save('file', content), ...options], { from: 'user' });
  return write.mock.calls.map(([text]) => text).join('');
}

describe('inspect', () => {
  it.each([
    ['issues', ISSUES],
    ['presented', ISSUES.replace('issue_date', 'posted_date')],
  ])('recognises %s by the header', async (kind, content) => {
    const answer = JSON.parse(await inspect(content, '--json'));
    expect(answer).toMatchObject({
      kind,
      ok: true,
      confident: true,
      count: 2,
      totalCents: 350,
      problems: [],
    });
    expect(answer.records).toMatchObject([{ serial: '1' }, { serial: '2' }]);
  });

  it('asks for a layout that it cannot tell, and exits with 1', async () => {
    const answer = JSON.parse(await inspect('551,1,1.00', '--json'));
    expect(answer).toMatchObject({ ok: false, confident: false, problems: [{ code: 'layout_needed' }] });
    expect(process.exitCode).toBe(1);
  });

  it('reads through a mapping file, and prints for a person', async () => {
    const mapping = { fileType: 'delimited', fields: { serial: { column: 1 }, amount: { column: 2 } } };
    const path = await save('mapping.json', JSON.stringify(mapping));
    const text = await inspect(
      '1,1.00\n2,x',
      '--mapping',
      path,
      '--account',
      '551',
      '--issue-date',
      '2027-02-03',
    );
    expect(text).toMatch(/issue +551 +1 +\$1\.00 +2027-02-03/);
    expect(text).toContain('error, line 2, amount, "x"');
  });

  it('exits with 2 for a layout or a mapping that does not exist', async () => {
    await expect(inspect(ISSUES, '--layout', 'none')).rejects.toMatchObject({ exitCode: 2 });
    await expect(inspect(ISSUES, '--mapping', await save('empty.json', '{}'))).rejects.toMatchObject({
      exitCode: 2,
    });
  });
});
