import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const TEXT_FILE = /\.(?:[cm]?js|css|html?|json|svg|txt|xml|csv|md|webmanifest|wasm|ico|[ot]tf)$/i;

/** Below this, the headers outweigh the saving. */
const MIN_BYTES = 256;

/** Brotli's best is slow to start and to run, so it is kept for the sizes where it pays. */
const BEST_BROTLI = { from: 4 * 1024, to: 512 * 1024 };

const MAX_BYTES = 16 * 1024 * 1024;

export function isCompressible(path: string, bytes: number): boolean {
  return TEXT_FILE.test(path) && bytes >= MIN_BYTES && bytes <= MAX_BYTES;
}

export function gzipped(contents: Uint8Array): Promise<Buffer> {
  return promisify(gzip)(contents, { level: constants.Z_BEST_COMPRESSION });
}

/** The compressed forms that are smaller than `contents`, by their suffix. */
export async function compress(contents: Uint8Array): Promise<[suffix: string, Buffer][]> {
  const { length } = contents;
  const params = {
    [constants.BROTLI_PARAM_QUALITY]:
      length >= BEST_BROTLI.from && length <= BEST_BROTLI.to ? 11 : 5,
    [constants.BROTLI_PARAM_SIZE_HINT]: length,
  };
  const [br, gz] = await Promise.all([
    promisify(brotliCompress)(contents, { params }),
    gzipped(contents),
  ]);
  return Object.entries({ '.br': br, '.gz': gz }).filter(([, form]) => form.length < length);
}
