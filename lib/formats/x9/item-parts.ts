import { LIMITS } from '@/lib/core/limits';
import { readRecord, type RecordLayout } from '@/lib/formats/fixed-record';
import type { ItemImages } from '@/lib/formats/presented/item';
import type { ProblemLog } from '@/lib/formats/problem-log';
import type { Frame } from './frames';
import { extractImage } from './image-data';
import { IMAGE_VIEW_DETAIL } from './item-records';

const SIDES: Partial<Record<string, keyof ItemImages>> = { '0': 'front', '1': 'back' };

/** The addenda and images that follow a check or a return. No fault in them costs the item. */
export class ItemParts {
  readonly images: ItemImages = { front: null, back: null };
  private readonly addenda: string[] = [];
  private addendumCount = 0;
  private imageCount = 0;
  private view: { side: keyof ItemImages | undefined; isPartial: boolean } | null = null;

  constructor(private readonly log: ProblemLog) {}

  addendaOf<Name extends string>(layout: RecordLayout<Name>): Record<Name, string>[] {
    return this.addenda
      .filter((text) => text.startsWith(layout.type))
      .map((text) => readRecord(layout, text));
  }

  addAddendum({ line, text }: Frame): void {
    if (++this.addendumCount <= LIMITS.x9AddendaPerItem) {
      this.addenda.push(text);
    } else if (this.addendumCount === LIMITS.x9AddendaPerItem + 1) {
      const message = `An item has at most ${LIMITS.x9AddendaPerItem} addenda. The item was read without the rest.`;
      this.log.warn({ code: 'too_many_addenda', line, message });
    }
  }

  describeImage({ text }: Frame): void {
    const { viewSideIndicator, viewDescriptor } = readRecord(IMAGE_VIEW_DETAIL, text);
    this.view = { side: SIDES[viewSideIndicator], isPartial: Number(viewDescriptor) > 0 };
  }

  /** Keeps the first full view of each side. Where the side is not given, the front comes first. */
  addImage({ line, bytes: record, encoding }: Frame): void {
    const { bytes, isIntact } = extractImage(record, encoding);
    if (!isIntact) {
      const message = 'This image is not as long as its record says. Its item was read, but it may not open.';
      this.log.warn({ code: 'damaged_image', line, message });
    }
    const side = this.view?.side ?? (this.imageCount === 0 ? 'front' : 'back');
    if (!this.view?.isPartial) this.images[side] ??= bytes;
    this.imageCount++;
    this.view = null;
  }
}
