import { expect, onTestFinished, test } from 'vitest';
import { directoryForTest, readFiles, writeFiles, type Files } from '../support/files.js';
import { typeErrors, viewi } from '../support/run.js';
import { linkPackages } from '../support/scratch-app.js';
import { startServer } from '../support/server-process.js';

const EMPTY_APP = { 'app/app.ts': '', 'app/routes.ts': '' };

async function make(cwd: string, line: string) {
  return viewi(['make', ...line.split(' ')], { cwd });
}

test('what it writes can be used as it is', async () => {
  const cwd = await directoryForTest();
  await viewi(['new', '.', '--no-install'], { cwd });
  await linkPackages(cwd);

  expect((await make(cwd, 'component UserCard')).stdout).toBe(
    'Created app/components/UserCard.html\nCreated app/components/UserCard.ts\n',
  );
  expect((await make(cwd, 'service Cart')).stdout).toBe('Created app/services/Cart.ts\n');
  expect((await make(cwd, 'guard admin/Staff')).stdout).toBe('Created app/admin/Staff.ts\n');
  for (const line of [
    'controller BlogPostController',
    'middleware Timing',
    'bootloader Mail',
    'store Likes',
  ]) {
    expect((await make(cwd, line)).stdout).toMatch(/^Created app\/\w+\/\w+\.ts\n$/);
  }

  await writeFiles(cwd, {
    'app/app.ts': `import { createApp } from 'viewi/server';
      import { Mail } from './bootloaders/Mail.js';
      import { Timing } from './middleware/Timing.js';
      import routes from './routes.js';
      export default createApp({ routes, bootloaders: [Mail], middleware: [Timing] });`,
    'app/Shop.html': '<UserCard if="cart" /><b (click)="likes.add(1)">{likes.count}</b>',
    'app/Shop.ts': `import { BaseComponent } from 'viewi';
      import { Cart } from './services/Cart.js';
      import { Likes } from './stores/Likes.js';
      export class Shop extends BaseComponent {
        constructor(protected cart: Cart, protected likes: Likes) { super(); }
      }`,
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
      import { Staff } from './admin/Staff.js';
      import { BlogPostController } from './controllers/BlogPostController.js';
      import { Shop } from './Shop.js';
      export default defineRoutes((router) => {
        router.controller(BlogPostController);
        router.get('/', Shop);
        router.get('/admin', Shop).guard(Staff);
      });`,
  });
  expect(await viewi(['build'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  expect(await typeErrors(cwd)).toBe('');
  const { url, stop } = await startServer(process.execPath, ['dist/server.js'], { cwd });
  onTestFinished(stop);
  expect(await (await fetch(url)).text()).toContain('<h2>UserCard</h2>');
  expect((await fetch(`${url}/admin`)).status).toBe(403);
  expect(await (await fetch(`${url}/api/blog-post/7`)).json()).toEqual({ id: 7 });
});

test('it writes into the configured folder', async () => {
  const cwd = await directoryForTest({
    'viewi.config.ts': "export default { folders: { app: 'src/ui' } };",
    'src/ui/app.ts': '',
    'src/ui/routes.ts': '',
  });
  expect((await make(cwd, 'service Cart')).stdout).toBe('Created src/ui/services/Cart.ts\n');
});

test.each<[string, Files, number, string]>([
  ['component user-card', EMPTY_APP, 2, 'such as "UserCard"'],
  ['service cart.ts', EMPTY_APP, 2, 'such as "Cart"'],
  ['component ../Card', EMPTY_APP, 2, "must stay inside the app's folder"],
  ['component /Card', EMPTY_APP, 2, "must stay inside the app's folder"],
  ['component Portal', EMPTY_APP, 2, 'Viewi has a "Portal"'],
  ['guard Guard', EMPTY_APP, 2, 'Viewi has a "Guard"'],
  ['component Card', { ...EMPTY_APP, 'app/shop/Card.html': '' }, 1, 'app/shop/Card.html'],
  ['component Card', { ...EMPTY_APP, 'app/components/Card.ts': '' }, 1, 'app/components/Card.ts'],
  ['service Cart', {}, 1, 'app/app.ts'],
])('make %s is refused, and writes nothing', async (line, files, expectedCode, message) => {
  const cwd = await directoryForTest(files);
  const { code, stderr } = await make(cwd, line);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(expectedCode);
  expect(await readFiles(cwd)).toEqual(files);
});
