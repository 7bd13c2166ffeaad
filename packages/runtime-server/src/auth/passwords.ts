import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

interface Cost {
  /** The base-2 logarithm of scrypt's N. */
  ln: number;
  r: number;
  p: number;
}

/** 32 MiB for each hash. A stored hash names its own cost, so this can be raised. */
const COST: Cost = { ln: 15, r: 8, p: 3 };
const MAX_MEMORY = 512 * 1024 * 1024;
const FORMAT = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([a-z\d+/]+)\$([a-z\d+/]{43})$/i;

/** A salted scrypt hash, as text to store. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return `$scrypt$ln=${COST.ln},r=${COST.r},p=${COST.p}$${encode(salt)}$${encode(key)}`;
}

/**
 * Whether `password` is the one that `hash` was made from. For an unknown account pass no hash: the
 * answer is `false` after the same work, so its timing does not tell which accounts exist.
 */
export async function verifyPassword(
  password: string,
  hash: string | null | undefined,
): Promise<boolean> {
  if (hash === undefined || hash === null) return hashPassword(password).then(() => false);
  const [, ln, r, p, salt, key] = FORMAT.exec(hash) ?? [];
  if (!key) throw new TypeError('verifyPassword takes a password, then what hashPassword gave.');
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  const derived = await derive(password, Buffer.from(salt, 'base64'), cost);
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

function derive(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  if (typeof password !== 'string') {
    throw new TypeError(`A password is text, not ${typeof password}.`);
  }
  const options = { N: 2 ** ln, r, p, maxmem: MAX_MEMORY };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose an accented letter.
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

function encode(bytes: Buffer): string {
  return bytes.toString('base64').replace(/=+$/, '');
}
