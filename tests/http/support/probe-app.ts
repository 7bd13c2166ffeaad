import type { Files } from '../../support/files.js';

/**
 * A page that makes the calls listed in its query and prints what came of each. In the browser it
 * also leaves its results, and its client, on `window`.
 */
export const PROBE_FILES: Files = {
  'app/Layout.html': `<!DOCTYPE html>
<html><head><title>Probe</title><link rel="icon" href="data:," /></head>
<body><slot /><ViewiAssets /></body></html>`,
  'app/Probe.html': `<Layout><pre id="out">{text}</pre><a id="away" href="/plain">Away</a></Layout>`,
  'app/Probe.ts': `import { BaseComponent, ClientRoute, HttpClient, HttpError } from 'viewi';

function bodyOf(step: any): unknown {
  if (step.stamped) return { at: Math.random() };
  if (step.blob) return new Blob([new Uint8Array(step.blob)], { type: 'image/png' });
  if (!step.form) return step.body;
  const form = new FormData();
  form.set('name', step.form);
  form.set('file', new Blob(['contents']), 'a.txt');
  return form;
}

export async function attempt(http: HttpClient, step: any): Promise<unknown> {
  const { method = 'GET', url, options } = typeof step === 'string' ? ({ url: step } as any) : step;
  try {
    if (step.whole) {
      const { status, headers, body } = await http.request(method, url, options);
      return { status, headers, body };
    }
    const verb = (http as any)[method.toLowerCase()].bind(http);
    const body = await (/^P/.test(method) ? verb(url, bodyOf(step), options) : verb(url, options));
    if (!(body instanceof Blob)) return body;
    return { type: body.type, bytes: [...new Uint8Array(await body.arrayBuffer())] };
  } catch (error) {
    if (!(error instanceof HttpError) || step.uncaught) throw error;
    return { failed: error.status, body: error.body };
  }
}

export class Probe extends BaseComponent {
  text = '';
  constructor(private http: HttpClient, private route: ClientRoute) { super(); }

  async init() {
    const { calls = '[]', redirect } = this.route.query;
    const results = [];
    for (const step of JSON.parse(calls)) results.push(await attempt(this.http, step));
    this.text = JSON.stringify(results);
    if (redirect) this.route.navigate(redirect);
  }

  rendered() {
    Object.assign(window, { results: this.text, call: (step: any) => attempt(this.http, step) });
  }
}`,
  'app/Plain.html': `<Layout><h1>Plain</h1></Layout>`,
};

export function probe(calls: unknown[], path = '/probe'): string {
  return `${path}?calls=${encodeURIComponent(JSON.stringify(calls))}`;
}
