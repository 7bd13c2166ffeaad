import { HttpError } from '../../../core/src/index.js';

/** The storage cannot serve an operation now. It is answered as a 503, and holds no key or secret. */
export class StorageUnavailableError extends HttpError {
  override readonly name: string = 'StorageUnavailableError';

  constructor(reason: string) {
    super(503, undefined, { message: `The storage is unavailable: ${reason}.` });
  }
}

/** What `onDamage` is told of a record that was set aside. Its key may be a secret, and is left out. */
export class DamagedRecordError extends Error {
  override readonly name: string = 'DamagedRecordError';

  constructor(
    reason: string,
    /** The file or the Redis key that now holds the record. */
    readonly location: string,
  ) {
    super(`A stored record is damaged: ${reason}. It was set aside as ${location}`);
  }
}

/** @internal */
export function lockLost(): StorageUnavailableError {
  return new StorageUnavailableError('an update lost its lock, so it wrote nothing');
}

/** @internal */
export function lockBusy(): StorageUnavailableError {
  return new StorageUnavailableError('other updates of the record kept its lock for too long');
}
