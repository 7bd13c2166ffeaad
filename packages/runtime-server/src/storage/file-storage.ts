import { resolve } from 'node:path';
import { DriverStorage } from './driver-storage.js';
import { FileDriver } from './files/file-driver.js';
import { withDefaults, type StorageOptions } from './options.js';

/** A storage in a folder, which the processes of one machine can share. The first write makes it. */
export class FileStorage extends DriverStorage {
  constructor(directory: string, options: StorageOptions = {}) {
    super(new FileDriver(resolve(directory), withDefaults(options).lease), options);
  }
}
