import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Worker as Thread } from 'node:worker_threads';
import type { Worker } from 'tesseract.js';

export interface Character {
  text: string;
  /** From 0 to 100. */
  confidence: number;
}

export interface Word {
  text: string;
  characters: Character[];
  left: number;
  right: number;
}

export interface Engine {
  /** Reads an image that holds one line of text. */
  read(image: Buffer): Promise<Word[]>;
  stop(): Promise<void>;
}

/** A dictionary would mend a forged name into a likelier one, which may be the name that was issued. */
const WITHOUT_DICTIONARIES = {
  load_system_dawg: '0',
  load_freq_dawg: '0',
  load_punc_dawg: '0',
  load_number_dawg: '0',
};

async function wordsIn(worker: Worker, image: Buffer): Promise<Word[]> {
  const { data } = await worker.recognize(image, {}, { text: false, blocks: true });
  return (data.blocks ?? [])
    .flatMap((block) => block.paragraphs)
    .flatMap((paragraph) => paragraph.lines)
    .flatMap((line) => line.words)
    .map(({ text, symbols, bbox }) => ({
      text,
      characters: symbols.map((symbol) => ({ text: symbol.text, confidence: symbol.confidence })),
      left: bbox.x0,
      right: bbox.x1,
    }));
}

/** Starts Tesseract on a thread of its own, from the installed model. It fetches and writes nothing. */
export async function startEngine(): Promise<Engine> {
  const { createWorker, OEM, PSM } = (await import('tesseract.js')).default;
  const model = createRequire(import.meta.url).resolve(
    '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
  );

  // Tesseract.js leaves its promises pending when its model fails to load or its thread dies.
  let fail: (cause: unknown) => void = () => undefined;
  const failure = new Promise<never>((_, reject) => {
    fail = (cause) => reject(new Error('The OCR engine failed.', { cause }));
  });
  const options = { langPath: dirname(model), cacheMethod: 'none', errorHandler: fail };
  const worker = await Promise.race([
    failure,
    createWorker('eng', OEM.LSTM_ONLY, options, WITHOUT_DICTIONARIES),
  ]);
  const { worker: thread } = worker as Worker & { worker: Thread };
  thread.on('error', fail).on('exit', fail);

  await worker.setParameters({
    tessedit_pageseg_mode: PSM.RAW_LINE,
    tessedit_do_invert: '0',
    user_defined_dpi: '300',
  });
  return {
    read: (image) => Promise.race([failure, wordsIn(worker, image)]),
    stop: async () => {
      await thread.terminate();
    },
  };
}
