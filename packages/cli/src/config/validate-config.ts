import { inspect } from 'node:util';

export type ConfigProblem = {
  /** Such as `folders.app`. */
  key: string;
  problem: string;
  fix: string;
};

interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  keys?: Record<string, Rule>;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

const BOOLEAN: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

const folder = (example: string): Rule => ({
  expected: `a folder, such as '${example}'`,
  accepts: isText,
});

const RULES: Record<string, Rule> = {
  folders: {
    expected: "an object, such as { app: 'src/app' }",
    accepts: isRecord,
    keys: { app: folder('src/app'), public: folder('static'), dist: folder('build') },
  },
  server: {
    expected: "a file, such as 'src/main.ts', or false",
    accepts: (value) => value === false || isText(value),
  },
  basePath: {
    expected: "a path, such as '/shop'",
    accepts: (value) =>
      typeof value === 'string' && !/[?#\\:*{}]|\/\/|(^|\/)\.\.?(\/|$)/.test(value),
  },
  publicUrl: {
    expected: "a URL with no query, such as 'https://cdn.example.test/shop'",
    accepts: (value) =>
      isText(value) &&
      /^(https?:\/\/|\/)[^?#\s"<>]*$/.test(value) &&
      URL.canParse(value, 'http://localhost'),
  },
  minify: BOOLEAN,
  sourceMaps: BOOLEAN,
  use: {
    expected: "a list of package names, such as ['@acme/widgets']",
    accepts: (value) =>
      Array.isArray(value) &&
      value.every((name) => isText(name) && /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)),
  },
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Every unknown key and every value of the wrong kind. */
export function validateConfig(
  config: Record<string, unknown>,
  rules: Record<string, Rule> = RULES,
  prefix: string = '',
): ConfigProblem[] {
  return Object.entries(config).flatMap(([name, value]): ConfigProblem[] => {
    const key = prefix + name;
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules);
      const meant = known.find((other) => other.toLowerCase() === name.toLowerCase());
      const fix = meant ? `Write "${meant}".` : `Use one of ${known.join(', ')}.`;
      return [{ key, problem: 'is not known', fix }];
    }
    if (value === undefined) return [];
    const { accepts, expected, keys } = rules[name];
    if (!accepts(value)) {
      return [{ key, problem: `cannot be ${inspect(value)}`, fix: `Give ${expected}.` }];
    }
    return keys ? validateConfig(value as Record<string, unknown>, keys, `${key}.`) : [];
  });
}
