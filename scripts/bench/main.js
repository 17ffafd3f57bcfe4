import { once } from 'node:events';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { Bank } from './bank.js';
import { measureMatch, measureUpload } from './bulk.js';
import { EARLY_CUTOFF, measureBusy } from './busy.js';
import { againstTargets, figuresOf, rounded } from './figures.js';
import { addHistory } from './history.js';
import { measureCashLetter, measureReading } from './images.js';
import { measurePages, readerFor } from './pages.js';
import { measureCreateMany, measureUsualFiles } from './small-files.js';
import { measureTeller } from './teller.js';

const [REGISTER_CHECKS, LARGE_FILE_ROWS, SMALLER_FILE_ROWS] = [5_000_000, 1_000_000, 100_000];

function toScale(text) {
  if (Number(text) >= 0.01 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Give a number from 0.01 to 1.');
}

const options = new Command('npm run bench --')
  .description('Measures the built product against its targets, in a bank of its own.')
  .option('--json', 'end with the figures as one line of JSON')
  .option('--scale <fraction>', 'shrink the register and the large files, for a quick look', toScale, 1)
  .option('--keep', 'leave the bank running for a profiler, until Ctrl-C')
  .parse()
  .opts();

const scaled = (count) => Math.round(count * options.scale);

async function openTwins(bank, name, settings) {
  return {
    client: await bank.openClient(name, 10, settings),
    twin: await bank.openClient(`${name} twin`, 10),
  };
}

async function measure(bank) {
  const measured = {};
  function note(name, result) {
    measured[name] = result;
    if (Array.isArray(result)) console.table(rounded(result));
    else console.log(`${name}: ${JSON.stringify(rounded(result))}`);
  }

  const large = await openTwins(bank, 'Large');
  const smaller = await openTwins(bank, 'Smaller', { cutoffTime: EARLY_CUTOFF });
  console.log(`Filling a register with ${scaled(REGISTER_CHECKS).toLocaleString('en-US')} checks…`);
  await addHistory(bank, large.client, scaled(REGISTER_CHECKS));

  // These come first, so that no timed file below meets a process that has only just started.
  note('usualFiles', await measureUsualFiles(bank));
  note('smallerUpload', await measureUpload(bank, smaller, scaled(SMALLER_FILE_ROWS)));
  note('upload', await measureUpload(bank, large, scaled(LARGE_FILE_ROWS)));
  note('smallerMatch', await measureMatch(bank, smaller, scaled(SMALLER_FILE_ROWS)));
  note('match', await measureMatch(bank, large, scaled(LARGE_FILE_ROWS)));
  note('peaks', await bank.peakMegabytes());

  await bank.settle();
  const readers = {
    'the client': readerFor(bank, await bank.signInAs('client_admin', large.client.id)),
    'the bank': readerFor(bank, await bank.signInAs('bank_admin')),
  };
  note('pages', await measurePages(readers, scaled(REGISTER_CHECKS)));
  note('teller', await measureTeller(bank));
  note('busy', await measureBusy(bank, readers['the client'], scaled(LARGE_FILE_ROWS)));
  note('createMany', await measureCreateMany(bank, scaled(SMALLER_FILE_ROWS)));
  note('cashLetter', await measureCashLetter(bank, options.scale));
  note('reading', await measureReading(bank));
  return measured;
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${gigabytes} GB, Node ${process.version}`,
);

const bank = new Bank();
const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
try {
  await bank.start();
  if (options.keep) console.log(`${bank.installation.origin}, key ${bank.apiKey}, ${bank.databaseUrl}`);
  const measured = await Promise.race([measure(bank), interrupted.then(() => null)]);
  if (measured) {
    const figures = figuresOf(measured);
    console.table(againstTargets(figures));
    if (options.json) console.log(JSON.stringify(rounded({ ...figures, scale: options.scale, measured })));
  } else process.exitCode = 1;
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  if (options.keep) await interrupted;
  await bank.stop();
}
