import { StorageUnavailableError } from '../../storage/errors.js';
import type { Fields, StoreDefinition } from '../definition.js';

/** Stored fields as today's class takes them. What is stored changes only with the next commit. */
export function migrate(fields: Fields, from: number, { type, version }: StoreDefinition): Fields {
  if (from > version) {
    throw new StorageUnavailableError(
      `a visitor's ${type.name} is of version ${from}, and this server has version ${version}`,
    );
  }
  if (from === version || !type.migrate) return fields;

  let migrated: unknown;
  try {
    migrated = type.migrate(fields, from) ?? fields;
  } catch (cause) {
    throw new Error(`${type.name}.migrate failed on a state of version ${from}.`, { cause });
  }
  if (migrated instanceof Promise) migrated.catch(() => {});
  else if (typeof migrated === 'object') return migrated as Fields;
  throw new TypeError(`${type.name}.migrate must return the new fields, and cannot be async.`);
}
