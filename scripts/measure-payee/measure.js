import { program } from 'commander';
import { compareReadPayee } from '@/lib/payee/compare-read-payee';
import { readPayee, stopReading } from '@/lib/payee/ocr/read-payee';
import { readCheckSet, writeCheckSet } from './check-set.js';

async function judge(check) {
  const issued = { text: check.issued, cutAt: null };
  const { text } = await readPayee(check.front, issued);
  return { ...check, text, passed: compareReadPayee(issued, text ?? '') === 'match' };
}

async function score(folder) {
  const checks = await readCheckSet(folder);
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const judged = await Promise.all(checks.map(judge)).finally(stopReading);
  const { user, system } = process.cpuUsage(cpuBefore);
  const seconds = (performance.now() - began) / 1000;

  for (const { serial, kind, font, note, printed, text } of judged.filter(
    (check) => check.passed !== check.genuine,
  )) {
    console.log(
      `${serial} (${[kind, font, note].filter(Boolean).join(', ')}): "${printed}" was read as "${text ?? ''}"`,
    );
  }
  const genuine = judged.filter((check) => check.genuine);
  const forged = judged.filter((check) => !check.genuine);
  console.table({
    'Altered or blank, and passed': `${forged.filter((check) => check.passed).length} of ${forged.length}`,
    'Genuine, and an exception': `${genuine.filter((check) => !check.passed).length} of ${genuine.length}`,
    'CPU seconds a check': ((user + system) / 1e6 / checks.length).toFixed(2),
    'Checks a second': (checks.length / seconds).toFixed(1),
    'Peak memory in MB': String(Math.round(process.resourceUsage().maxRSS / 1024)),
  });
}

program.name('measure-payee');
program
  .command('draw <folder>')
  .description('draw a set of genuine and altered checks')
  .option('--seed <number>', 'the same seed gives the same set', Number, 1)
  .option('--count <number>', 'how many checks', Number, 300)
  .action(writeCheckSet);
program.command('score <folder>').description('read a set, and count the wrong verdicts').action(score);
await program.parseAsync();
