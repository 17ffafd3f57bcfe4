import type { Destination } from '@/lib/mailboxes/inbound/destination';
import { isSamePlace } from './paths';
import type { Entry } from './replies';

const REMEMBERED = 100;

type Sent = Destination & Entry;

/**
 * A submitted file has left its folder, but clients look at it, set its times or rename it after they
 * close it, and call the upload failed if they cannot. So a connection goes on seeing its latest ones.
 */
export class SentFiles {
  private files: Sent[] = [];

  remember(file: Sent): void {
    this.forget(file);
    this.files = [...this.files, file].slice(-REMEMBERED);
  }

  find(destination: Destination): Sent | undefined {
    return this.files.find((file) => isSamePlace(file, destination));
  }

  within(folder: string): Sent[] {
    return this.files.filter((file) => file.folder === folder);
  }

  /** False if there was none. */
  forget(destination: Destination): boolean {
    const found = this.find(destination);
    this.files = this.files.filter((file) => file !== found);
    return found !== undefined;
  }
}
