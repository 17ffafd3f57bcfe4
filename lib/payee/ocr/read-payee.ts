import { toPng } from '@/lib/formats/check-image/to-png';
import type { IssuedPayee } from '../compare-payee';
import { type Engine, startEngine } from './engine';

export interface PayeeReading {
  text: string | null;
  region: { left: number; top: number; width: number; height: number } | null;
}

let engine: Promise<Engine> | undefined;

export async function readPayee(front: Uint8Array, issued: IssuedPayee | null): Promise<PayeeReading> {
  void issued;
  const image = await toPng(front);
  if (image === null) return { text: null, region: null };
  const words = await (await (engine ??= startEngine())).read(Buffer.from(image));
  const text = /ORDER OF (.+)/i.exec(words.map((word) => word.text).join(' '))?.[1] ?? null;
  return { text, region: null };
}

export async function stopReading(): Promise<void> {
  const stopping = engine;
  engine = undefined;
  await (await stopping)?.stop();
}
