import { PROBE_FILES } from '../http/support/probe-app.js';
import type { Files } from '../support/files.js';

export const CONFORMANCE_FILES: Files = {
  ...PROBE_FILES,
  'public/data.json': '{ "from": "public" }',
  'public/café menu.txt': 'soup',
  'public/.env': 'SECRET=1',
  'public/.well-known/security.txt': 'Contact: nobody',
  'app/app.ts': `import { createApp } from 'viewi/server';
import { ErrorPage } from './ErrorPage.js';
import routes from './routes.js';
export { Mail } from './Mail.js';
export default createApp({ routes, errorPage: ErrorPage, ...(globalThis as any).appOptions });`,
  'app/routes.ts': `import { HttpError, HttpResponse } from 'viewi';
import { defineRoutes } from 'viewi/server';
import { FormPage } from './FormPage.js';
import Long from './Long.html';
import { Mail } from './Mail.js';
import Plain from './Plain.html';
import { Probe } from './Probe.js';

export default defineRoutes((router) => {
  router.get('/probe', Probe);
  router.get('/plain', Plain);
  router.get('/long', Long);
  router.get('/mail', Mail);
  router.get('/t/{text}', Plain);
  router.get('/both/{name}', Plain);
  router.get('/gone', Plain).transform((response) => response.withStatus(410).withHeader('X-Gone', 'yes'));
  router.register(['GET', 'POST'], '/form', FormPage);
  router.post('/open-form', FormPage).crossOrigin();
  router.get('/own/{id<int>}', ({ params, query, address, origin }) => ({ id: params.id, query, address, origin }));
  router.post('/own/json', async (request) => ({ got: await request.json() }));
  router.post('/own/bytes', async (request) => new HttpResponse(await request.bytes()));
  router.delete('/own/nothing', () => {});
  router.options('/own/options', () => ({ asked: true }));
  router.get('/own/empty', () => new HttpResponse(undefined, { status: 201, headers: { 'X-Made': '1' } }));
  router.get('/own/cookies', () => new HttpResponse('set').withHeader('Set-Cookie', 'x=1').withHeader('Set-Cookie', 'y=2'));
  router.get('/own/stream', () => new Response(new Blob(['a', 'b']).stream(), { status: 202 }));
  router.get('/own/invalid', () => { throw new HttpError(422, { field: 'name' }); });
  router.get('/own/broken', () => { throw new Error('a private detail'); });
  router.get('/own/bad-header', () => new HttpResponse('x', { headers: { 'X-A': 'a\\r\\nX-B: b' } }));
});`,
  'app/Long.html': `<Layout>${'<p>Enough text to be worth compressing.</p>'.repeat(100)}</Layout>`,
  'app/ErrorPage.html': `<Layout><h1>Sorry: {status} {message}</h1></Layout>`,
  'app/ErrorPage.ts': `import { BaseComponent } from 'viewi';
export class ErrorPage extends BaseComponent {
  constructor(public status: number, public message: string) { super(); }
}`,
  'app/FormPage.html': `<Layout><pre id="out">{text}</pre></Layout>`,
  'app/FormPage.ts': `import { BaseComponent, ClientRoute, HttpClient, HttpRequest } from 'viewi';
export class FormPage extends BaseComponent {
  text = '';
  async init(request: HttpRequest, http: HttpClient, route: ClientRoute) {
    const form = await request.form();
    const fields = [];
    for (const [name, value] of form) {
      fields.push([name, typeof value === 'string' ? value : await value.text()]);
    }
    this.text = JSON.stringify(fields);
    if (form.has('save')) {
      await http.post('/api/count');
      route.navigate('/plain');
    }
  }
}`,
  'app/Mail.html': `<p>Dear {name}, you are {role}.</p>`,
  'app/Mail.ts': `import { BaseComponent, HttpClient } from 'viewi';
export class Mail extends BaseComponent {
  name = '';
  role = '';
  source = '/api/protected';
  constructor(private http: HttpClient) { super(); }
  async mounted() {
    this.role = await this.http.get<any>(this.source).then((body) => body.role, () => 'a stranger');
  }
}`,
};
