import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { encode } from '../state/encoding.js';
import type { Receipt } from '../visitor/receipts.js';

const MAX_RESULT_SIZE = 4 * 1024;
const NO_RESULT = encode(undefined, '');

const CIPHER = 'aes-256-gcm';
const IV_SIZE = 12;
const TAG_SIZE = 16;

/**
 * A call that the browser has given an id, and may send more than once. A result may be a secret
 * that the app would never store, so its receipt has it under a key that only the request gives.
 */
export class Call {
  isRepeat: boolean = false;
  /** Encoded. A repeat has the first run's, if that was kept. */
  result: string | undefined;

  readonly name: string;

  readonly #key: Buffer;

  /** `parts` are its id and all that it asks for, so that a reused id hides no other call. */
  constructor(parts: readonly string[]) {
    const hash = createHash('sha512').update(JSON.stringify(parts)).digest();
    this.#key = hash.subarray(0, 32);
    this.name = hash.toString('base64url', 32, 44);
  }

  /** Tells whether it has committed before, and if so takes that run's result. */
  recogniseIn(receipts: readonly Receipt[] = []): boolean {
    const receipt = receipts.find(({ call }) => call === this.name);
    if (receipt?.result !== undefined) this.result = this.#open(receipt.result);
    return (this.isRepeat = receipt !== undefined);
  }

  receipt(): Receipt {
    return { call: this.name, at: Date.now(), result: this.#seal(this.result!) };
  }

  #seal(result: string): string | undefined {
    if (result === NO_RESULT) return '';
    if (Buffer.byteLength(result) > MAX_RESULT_SIZE) return undefined;
    const iv = randomBytes(IV_SIZE);
    const cipher = createCipheriv(CIPHER, this.#key, iv);
    const parts = [iv, cipher.update(result, 'utf8'), cipher.final(), cipher.getAuthTag()];
    return Buffer.concat(parts).toString('base64url');
  }

  #open(sealed: string): string {
    if (sealed === '') return NO_RESULT;
    const bytes = Buffer.from(sealed, 'base64url');
    const cipher = createDecipheriv(CIPHER, this.#key, bytes.subarray(0, IV_SIZE));
    cipher.setAuthTag(bytes.subarray(-TAG_SIZE));
    const parts = [cipher.update(bytes.subarray(IV_SIZE, -TAG_SIZE)), cipher.final()];
    return Buffer.concat(parts).toString();
  }
}
