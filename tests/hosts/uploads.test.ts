import { createRequire } from 'node:module';
import { join } from 'node:path';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { viewi as forExpress } from '../../dist/runtime-server/src/hosts/express.js';
import { viewi as forFastify } from '../../dist/runtime-server/src/hosts/fastify.js';
import { viewi as forKoa } from '../../dist/runtime-server/src/hosts/koa.js';
import { importApp, listen, printed } from '../http/support/client.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { CONFORMANCE_FILES } from './conformance-app.js';

const require = createRequire(import.meta.url);
const multer = require('multer');

let project: ScratchApp;
beforeAll(async () => {
  project = await createScratchApp({ ...CONFORMANCE_FILES, 'uploads/kept.txt': 'not uploaded' });
  await project.build();
});
afterAll(() => project.remove());

const folder = () => join(project.root, 'uploads');
const withExpress = (parser: any, app: any) => express().use(parser, forExpress(app));

async function post(host: (app: any) => any, options = {}) {
  const { url, close } = await listen(await host((await importApp(project.root, options)).default));
  onTestFinished(close);
  const body = new FormData();
  body.set('name', 'Zoë');
  body.set('file[path]', join(folder(), 'kept.txt'));
  body.set('upload', new Blob(['contents']), 'a.txt');
  const response = await fetch(`${url}/form`, { method: 'POST', body });
  return { status: response.status, text: await response.text() };
}

const HOSTS: Record<string, (app: any) => unknown> = {
  'multer, in memory': (app) => withExpress(multer().any(), app),
  'multer, one file on disk': (app) =>
    withExpress(multer({ dest: folder() }).single('upload'), app),
  'multer, by fields': (app) => withExpress(multer().fields([{ name: 'upload' }]), app),
  'koa-body'(app) {
    const options = { multipart: true, formidable: { uploadDir: folder() } };
    return new Koa().use(require('koa-body').koaBody(options)).use(forKoa(app)).callback();
  },
  async '@fastify/multipart'(app) {
    const server = Fastify();
    await server.register(require('@fastify/multipart'), { attachFieldsToBody: true });
    await server.register(forFastify, { app });
    await server.ready();
    return server.server;
  },
};

test.each(Object.keys(HOSTS))('a page gets fields and uploads behind %s', async (name) => {
  expect(printed(await post(HOSTS[name]))).toEqual([
    ['name', 'Zoë'],
    ['file[path]', join(folder(), 'kept.txt')],
    ['upload', 'contents'],
  ]);
});

test('an upload that the host has sent elsewhere is an error, not a missing field', async () => {
  const storage = {
    _handleFile: (_: unknown, file: any, done: any) =>
      file.stream.resume().on('end', () => done(null, {})),
    _removeFile: (_: unknown, _file: unknown, done: any) => done(null),
  };
  const errors: Error[] = [];
  const { status } = await post((app) => withExpress(multer({ storage }).any(), app), {
    onError: (error: Error) => errors.push(error),
  });
  expect(status).toBe(500);
  expect(errors[0].message).toContain('the upload "upload"');
});
