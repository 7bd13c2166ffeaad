/** Where a Redis is, and the prefix of this storage's keys in it. */
export interface RedisAddress {
  host: string;
  port: number;
  db: number;
  username: string | undefined;
  password: string | undefined;
  tls: boolean;
  prefix: string;
}

const FORM = 'redis[s]://[[user]:password@]host[:port][/database][?prefix=name]';

/** Its errors start with `subject` and repeat no part of the URL, since any may be the password. */
export function parseAddress(text: string, subject: string): RedisAddress {
  function refuse(problem: string): never {
    throw new Error(
      `${subject} is not a Redis URL: ${problem}. The form is ${FORM}, ` +
        'with signs such as / ? # and % in a password percent-encoded.',
    );
  }
  function decode(part: string): string | undefined {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      refuse('it has a % that starts no escape');
    }
  }

  if (!URL.canParse(text)) refuse('it cannot be parsed');
  const url = new URL(text);
  if (!/^rediss?:$/.test(url.protocol)) refuse('it has another scheme');
  if (!url.hostname) refuse('it has no host');
  if (url.hash) refuse('it has a #');
  if (!/^(\/\d{0,9})?$/.test(url.pathname)) refuse('its database is not a number');
  if ([...url.searchParams.keys()].some((name) => name !== 'prefix')) {
    refuse('it has a parameter other than prefix');
  }
  const prefix = url.searchParams.get('prefix') ?? 'viewi';
  if (!/^[\w.-]+$/.test(prefix)) refuse('its prefix is not made of letters, digits, _ . and -');

  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 6379),
    db: Number(url.pathname.slice(1)),
    username: decode(url.username),
    password: decode(url.password),
    tls: url.protocol === 'rediss:',
    prefix,
  };
}
