import { describe, expect, onTestFinished, test } from 'vitest';
import {
  AppEnvironment,
  Environment,
  Events,
  Pipeline,
} from '../../dist/runtime-server/src/index.js';
import { writeFiles } from '../support/files.js';
import { startServer } from '../support/server-process.js';
import { useProject } from './support.js';

const { open, project } = useProject({
  'app/Home.html': '<p>home</p>',
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import Home from './Home.html';
    export default defineRoutes((router) => { router.get('*', Home); });`,
  'app/parts.server.ts': `
    import { BootloadConfig, Bootloader, Config } from 'viewi/server';
    import type { Bootloaders, Configurator, Environment, Router } from 'viewi/server';
    import { z } from 'zod';
    import Home from './Home.html';

    export const log: string[] = [];
    abstract class Logged extends Bootloader {
      async init() { await null; log.push('init ' + this.constructor.name); }
      async boot() { await null; log.push('boot ' + this.constructor.name); }
      async shutdown() { await null; log.push('shutdown ' + this.constructor.name); }
    }
    export class Base extends Logged {}
    export class Left extends Logged { static dependencies = [Base]; }
    export class Right extends Logged { static dependencies = [Base]; }

    export class Hen extends Bootloader { static get dependencies() { return [Egg]; } }
    export class Egg extends Bootloader { static dependencies = [Hen]; }

    @BootloadConfig({ allowEnv: { APP_ENV: ['local', 'stage'], REGION: 'eu' }, denyEnv: { OFF: true } })
    export class Sometimes extends Logged { static dependencies = [Base]; }
    @BootloadConfig({ enabled: false })
    export class Never extends Logged {}

    export class LoadsEarly extends Bootloader { async init(all: Bootloaders) { await all.load(Left); } }
    export class LoadsLate extends Bootloader { async boot(all: Bootloaders) { await all.load(Left, Right); } }
    export class Forgets extends Bootloader { init(all: Bootloaders) { all.load(Left); } }
    export class Uses extends Bootloader { boot(base: Base) { log.push('got ' + base.constructor.name); } }
    export class FailsBoot extends Bootloader { boot() { throw new Error('no database'); } }
    export class FailsShutdown extends Bootloader { shutdown() { throw new Error('stuck'); } }

    export const gate = { open: () => {} };
    export class AddsRoutes extends Bootloader {
      boot(router: Router) {
        router.get('/slow', () => new Promise((resolve) => { gate.open = () => resolve('done'); }));
        router.get('/added', () => 'added').name('added');
      }
    }
    export class AddsPage extends Bootloader { boot(router: Router) { router.get('/page', Home); } }

    export class MailConfig extends Config(z.object({
      host: z.string(),
      port: z.coerce.number().default(25),
      login: z.object({
        user: z.string(),
        password: z.string().refine((text) => text.length > 9, { error: ({ input }) => 'Got "' + input + '"' }),
      }),
    })) {
      get address() { return this.host + ':' + this.port; }
    }
    export class Mail extends Bootloader {
      init(config: Configurator, env: Environment) {
        const login = { user: 'app', password: env.get('MAIL_PASSWORD', 'long enough') };
        config.setDefaults(MailConfig, { host: 'localhost', port: env.get('MAIL_PORT'), login });
      }
    }
    export class Tunes extends Bootloader {
      init(config: Configurator) { config.modify(MailConfig, { login: { user: 'other' } }); }
    }
    export class TunesLate extends Bootloader {
      boot(config: Configurator, _mail: MailConfig) { config.modify(MailConfig, { host: 'x' }); }
    }`,
});

async function boot(names: string, env?: object) {
  const opened = await open((parts) => ({
    bootloaders: names.split(' ').map((name) => parts[name]),
    env: new Environment({ ...env }),
  }));
  return { ...opened, log: opened.parts.log as string[] };
}

describe('bootloaders', () => {
  test('each runs once, dependencies first, and they shut down in reverse', async () => {
    const { app, log, get } = await boot('Left Right Left');
    for (const moment of ['booted', 'booting', 'running'] as const)
      app[moment](() => log.push(moment));
    await Promise.all([get('/'), get('/'), app.boot()]);
    await app.shutdown();
    expect(log).toEqual([
      ...['running', 'init Base', 'init Left', 'init Right'],
      ...['booting', 'boot Base', 'boot Left', 'boot Right', 'booted'],
      ...['shutdown Right', 'shutdown Left', 'shutdown Base'],
    ]);
    expect(() => app.booted(() => {})).toThrow('comes too late');
  });

  test.each([
    ['LoadsEarly', ['init Base', 'init Left', 'boot Base', 'boot Left']],
    ['Forgets', ['init Base', 'init Left', 'boot Base', 'boot Left']],
    [
      'Left LoadsLate',
      ['init Base', 'init Left', 'boot Base', 'boot Left', 'init Right', 'boot Right'],
    ],
    ['Base Uses', ['init Base', 'boot Base', 'got Base']],
    ['Never', []],
  ])('%s', async (names, expected) => {
    const { app, log } = await boot(names);
    await app.boot();
    expect(log).toEqual(expected);
  });

  test.each([
    [{ APP_ENV: 'local', REGION: 'eu' }, 4],
    [{ APP_ENV: 'staging', REGION: 'eu', OFF: '0' }, 4],
    [{ APP_ENV: 'local', REGION: 'eu', OFF: 'yes' }, 0],
    [{ APP_ENV: 'local' }, 0],
    [{ REGION: 'eu' }, 0],
  ])('a condition under %j', async (env, calls) => {
    const { app, log } = await boot('Sometimes', env);
    await app.boot();
    expect(log).toHaveLength(calls);
  });

  test.each([
    ['Hen', 'in a circle: Hen → Egg → Hen.'],
    ['Uses', 'Base is not loaded'],
    ['MailConfig', 'MailConfig, which is not a class that extends Bootloader'],
    ['AddsPage', 'cannot add the page route "/page"'],
    ['Mail TunesLate', 'MailConfig is frozen, since it has been injected'],
  ])('%s stops the start', async (names, message) => {
    await expect((await boot(names)).app.boot()).rejects.toThrow(message);
  });

  test('a failed boot closes what it had opened, and serves nothing', async () => {
    const { log, get } = await boot('Base FailsBoot');
    await expect(get('/')).rejects.toThrow('no database');
    await expect(get('/')).rejects.toThrow('no database');
    expect(log).toEqual(['init Base', 'boot Base', 'shutdown Base']);
  });

  test('a shutdown waits for requests, and outlasts a hook that fails', async () => {
    const { app, log, get, json, parts, errors } = await boot('Base FailsShutdown AddsRoutes');
    const unopened = parts.gate.open;
    const slow = json('/slow');
    await expect.poll(() => parts.gate.open).not.toBe(unopened);
    const shutdown = app.shutdown();
    expect(await json('/added')).toBe('added');
    expect(log).not.toContain('shutdown Base');

    parts.gate.open();
    await shutdown;
    expect([await slow, log.at(-1)]).toEqual(['done', 'shutdown Base']);
    expect(errors).toMatchObject([{ message: 'stuck' }]);
    expect((await get('/added')).status).toBe(503);
  });

  test('nothing that all requests share can change after the boot', async () => {
    const container = await (await boot('Base')).app.boot();
    expect(() => container.set(Date, new Date())).toThrow('after boot');
    expect(() => container.get(Pipeline).use((_, next) => next())).toThrow('after boot');
  });

  test("one's own events reach the listeners of their class, until those stop", async () => {
    const events = (await (await boot('Base')).app.boot()).get(Events);
    const heard: unknown[] = [];
    const stop = events.on(Error, (event) => heard.push(event.message));
    for (const event of [new RangeError('one'), new Date()]) await events.dispatch(event);
    stop();
    await events.dispatch(new Error('two'));
    expect(heard).toEqual(['one']);
  });
});

describe('configuration', () => {
  test('defaults, changes and the schema make it, and it is frozen', async () => {
    const { app, parts } = await boot('Tunes Mail', { MAIL_PORT: '2525' });
    const config: any = (await app.boot()).get(parts.MailConfig);
    expect(config.login).toEqual({ user: 'other', password: 'long enough' });
    expect(config.address).toBe('localhost:2525');
    expect(() => (config.host = 'x')).toThrow(TypeError);
    expect(() => (config.login.user = 'x')).toThrow(TypeError);
  });

  test('every mistake is named by its key, and not by its value', async () => {
    const { app } = await boot('Mail', { MAIL_PORT: 'many', MAIL_PASSWORD: 'hunter2' });
    const { message } = await app.boot().catch((error) => error);
    expect(message).toMatch(/^MailConfig\.port: .*\nMailConfig\.login\.password: Got "…"$/);
  });

  test.each([
    [{ APP_ENV: 'live' }, 'APP_ENV must be'],
    [{ VIEWI_STORAGE: 'mysql://app:hunter2@db' }, /^(?!.*hunter2).*VIEWI_STORAGE/],
  ])('%j stops the start', async (env, message) => {
    await expect((await boot('Base', env)).app.boot()).rejects.toThrow(message);
  });
});

describe('the environment', () => {
  test('it reads text, numbers and switches', () => {
    const env = new Environment({ A: '1', B: 'x', C: '' });
    expect([env.get('C', 'none'), env.getNumber('A', 5), env.getNumber('C', 5)]).toEqual([
      'none',
      1,
      5,
    ]);
    expect([env.getBoolean('A'), env.getBoolean('C'), env.get('PATH')]).toEqual([
      true,
      false,
      undefined,
    ]);
    expect(() => env.require('C')).toThrow('C is not set');
    expect(() => env.getNumber('B', 0)).toThrow('B must be a number');
    expect(() => env.getBoolean('B')).toThrow('B must be true or false');
  });

  test('a production build is in production unless APP_ENV says otherwise', async () => {
    const of = async (env: object) =>
      (await (await boot('Base', env)).app.boot()).get(AppEnvironment);
    expect(await of({ NODE_ENV: 'development' })).toMatchObject({
      isProduction: true,
      isLocal: false,
    });
    expect(await of({ APP_ENV: 'test' })).toMatchObject({ name: 'testing', isTesting: true });
  });

  async function withEnvFile(content: string | Buffer) {
    const { root } = project();
    await writeFiles(root, { '.env': content });
    const before = process.cwd();
    process.chdir(root);
    onTestFinished(() => process.chdir(before));
    const { app } = await open(() => ({ env: { GIVEN: 'given' } }));
    return (await app.boot()).get(Environment);
  }

  const TEXT =
    '# note\nA=é # why\n\nexport B = "two\nlines"\nC=\nD=\'#1\'\nPATH=no\nGIVEN=no\nE=a=b';
  test.each([
    ['as it is', TEXT],
    ['with a BOM and CRLF', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}\r\n`],
    ['as UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ])('.env saved %s', async (_, content) => {
    const env = await withEnvFile(content);
    const names = ['A', 'B', 'C', 'D', 'E', 'PATH', 'GIVEN'];
    expect(names.map((name) => env.get(name))).toEqual([
      'é',
      'two\nlines',
      undefined,
      '#1',
      'a=b',
      process.env.PATH,
      'given',
    ]);
  });

  test.each([
    ['A=1\nhunter2\nB=2', /\.env:2 is not NAME=value, or leaves a quote open\.$/],
    ['A=1\n\nB="open\nC=2', '.env:3 '],
    [Buffer.from('A=é', 'latin1'), 'Save it as UTF-8'],
  ])('a broken .env is placed: %j', async (content, message) => {
    await expect(withEnvFile(content)).rejects.toThrow(message);
  });

  test.each(['express', 'koa'])(
    'a mistake ends a process that mounts the app in %s',
    async (host) => {
      const { root } = project();
      await writeFiles(root, {
        '.env': 'VIEWI_STORAGE=mysql://db',
        'host.js': `import Host from '${host}';
        import viewi from 'viewi/${host}';
        import app from './dist/app.js';
        new Host().use(viewi(app));
        setTimeout(() => {}, 60_000);`,
      });
      await expect(startServer(process.execPath, ['host.js'], { cwd: root })).rejects.toThrow(
        'VIEWI_STORAGE',
      );
    },
  );
});
