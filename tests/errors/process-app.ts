/** An application for real processes. `HOST_KIND` names its host. */
export const PROCESS_FILES = {
  'app/app.ts': `import { createApp } from 'viewi/server';
import { Pool } from './parts.server.js';
import routes from './routes.js';
export default createApp({ routes, bootloaders: [Pool] });`,
  'app/parts.server.ts': `import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Bootloader, Environment, ErrorHandler, FileReporter, HttpRequest, Logger } from 'viewi/server';
export class Pool extends Bootloader {
  init(errors: ErrorHandler) {
    // Like a real pool, it would keep the process alive.
    setInterval(() => {}, 1000);
    errors.addReporter(new FileReporter());
  }
  async boot(environment: Environment) {
    if (environment.get('FAIL') === 'setting') environment.require('MAIL_HOST');
    if (environment.get('FAIL') === 'connect') throw new Error('No answer from db://shop:SECRET@db.test');
    if (environment.get('FAIL') === 'freeze') process.once('SIGTERM', async () => {
      for (let turn = 0; turn < 20; turn++) await nextTurn();
      console.log('freezing');
      process.kill(process.pid, 'SIGSTOP');
    });
  }
  async shutdown() {
    await sleep(20);
    console.log('pool closed');
    if (process.env.FAIL === 'shutdown') await new Promise(() => {});
  }
}
export class Actions {
  async hang() {
    console.log('hanging');
    await new Promise(() => {});
  }
  greet(environment: Environment) {
    return environment.get('GREETING', 'none');
  }
  fail(request: HttpRequest, logger: Logger) {
    logger.info(request.query.text, { count: 1 });
    throw new Error(request.query.text);
  }
}`,
  'app/routes.ts': `import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineRoutes } from 'viewi/server';
import { Actions } from './parts.server.js';
import { Slow } from './Slow.js';
export default defineRoutes((router) => {
  router.get('/slow/{ms}', Slow);
  router.get('/api/wait/{ms}', async ({ params }) => {
    console.log('waiting');
    return sleep(Number(params.ms), 'own');
  });
  router.get('/hang', [Actions, 'hang']);
  router.get('/greet', [Actions, 'greet']);
  router.get('/fail', [Actions, 'fail']);
  router.get('/stray', () => void Promise.reject(new Error('stray')));
  router.get('/has-pino', () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.endsWith('pino.js')));
});`,
  'app/Slow.ts': `import { BaseComponent, HttpClient } from 'viewi';
export class Slow extends BaseComponent {
  text = '';
  constructor(private http: HttpClient, private ms: number) { super(); }
  async init() {
    this.text = await this.http.get<string>('/api/wait/' + this.ms);
    this.text += await this.http.get<string>('/api/wait/1');
  }
}`,
  'app/Slow.html': '<p>{text}</p>',
  'server.ts': `import { listen, serve } from 'viewi/server';
import app from './app/app.js';
const options = { grace: Number(process.env.GRACE ?? 30_000) };
const kind = process.env.HOST_KIND;
if (kind === 'Fastify') {
  const server = (await import('fastify')).fastify();
  server.addHook('onClose', async () => console.log('host closed'));
  server.register((await import('viewi/fastify')).viewi, { app });
  await listen(app, server, options);
} else if (kind === 'Express') {
  const server = (await import('express')).default();
  server.use((await import('viewi/express')).viewi(app));
  await listen(app, server, options);
} else if (kind === 'Koa') {
  const server = new (await import('koa')).default();
  server.use((await import('viewi/koa')).viewi(app));
  await listen(app, server, options);
} else await serve(app, options);`,
};
