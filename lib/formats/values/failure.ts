/** Why a value cannot be read, and what would be right. It is returned, since throwing is slow by the million. */
export class Failure {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

/** Takes text that is trimmed and not empty. Null means that it amounts to a blank. */
export type Parser<Value> = (text: string) => Value | Failure | null;
