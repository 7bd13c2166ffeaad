// Runs inside the application of app.ts, as a user's own tests would.
import { HttpError, HttpRequest, HttpResponse } from 'viewi';
import { ValidationError } from 'viewi/server';
import { mount, renderToString, replace } from 'viewi/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import About from './app/About.html';
import { Basket } from './app/Basket.js';
import { BasketStore, PointsStore } from './app/BasketStore.js';
import { Careless } from './app/Careless.js';
import { Counter, destroyed } from './app/Counter.js';
import Dynamic from './app/Dynamic.html';
import { Greeting } from './app/Greeting.js';
import { Mail } from './app/Mail.js';
import Nameless from './app/Nameless.js';
import { Next } from './app/Next.js';
import { PostPage } from './app/PostPage.js';
import { Prices } from './app/Prices.js';
import routes from './app/routes.js';
import { Session } from './app/services.js';
import { Sizes } from './app/Sizes.js';
import { Upload } from './app/Upload.js';

afterEach(() => void vi.useRealTimers());

describe('mount', () => {
  test('gives props, keeps them live and hears events', async () => {
    const changed = vi.fn();
    const counter = await mount(Counter, { props: { count: 2 }, events: { changed } });
    await counter.click('button');
    expect([counter.text(), counter.instance.count]).toEqual(['3', 3]);
    expect(changed.mock.calls[0][0]).toBe(3);
    expect(changed.mock.calls[0]).toHaveLength(1);
    await counter.setProps({ count: 7 });
    expect(counter.text('button')).toBe('7');
  });

  test('has cleaned up after the test before', () => {
    expect([destroyed, document.body.innerHTML]).toEqual([[7], '']);
  });

  test('takes a template alone, and a class without a name', async () => {
    expect((await mount(About)).text()).toBe('About 4');
    expect((await mount(Nameless)).text()).toBe('nameless');
  });

  test('refuses what a visitor could not do', async () => {
    const counter = await mount(Counter, { props: { count: -1 } });
    await expect(counter.click('button')).rejects.toThrow('is disabled');
    await expect(counter.click('a')).rejects.toThrow(/Nothing matches "a" in:\n<button/);
    await expect(counter.fill('button', '')).rejects.toThrow();
  });

  test('rejects with what a handler or an update throws', async () => {
    const counter = await mount(Counter, { props: { count: 13 } });
    await expect(counter.click('button')).rejects.toThrow('Unlucky');
    // @ts-expect-error A prop has its field's type.
    await expect(counter.setProps({ count: 'x' })).rejects.toThrow('toFixed');
  });

  test('names a class that is no component', async () => {
    await expect(mount(class Other extends Counter {})).rejects.toThrow(/^Other is not a compiled/);
  });
});

describe('services', () => {
  const publicConfig = { word: 'Hello' };

  test('start up on both sides, unless told not to', async () => {
    expect((await mount(Greeting, { publicConfig })).text()).toBe('Hello Ada false');
    expect(await renderToString(Greeting, { publicConfig })).toBe('<p>Hello Ada true</p>');
    expect((await mount(Greeting, { startUp: false })).text()).toBe('nobody false');
  });

  test('can be replaced, and changed later', async () => {
    const services = [replace(Session, { user: 'Grace' })];
    expect(await renderToString(Greeting, { services })).toBe('<p> Grace true</p>');
    const greeting = await mount(Greeting, { services });
    greeting.get(Session).user = 'Alan';
    await greeting.settle();
    expect(greeting.text()).toBe('Alan false');
    // @ts-expect-error A stand-in has the service's types.
    replace(Session, { user: 5 });
  });
});

describe('a page', () => {
  const params = { id: '5' };
  const get = { 'GET /api/posts/5': { title: 'Old' } };

  test('loads, saves and navigates, also under fake timers', async () => {
    vi.useFakeTimers();
    const page = await mount(PostPage, {
      params,
      http: {
        'GET /api/posts/{id}?fresh=1': ({ params }) => ({ title: `New ${params.id}` }),
        'PUT /api/posts/5': () => {},
        ...get,
      },
    });
    expect([page.text('h1'), document.title]).toEqual(['6 Old', 'Blog']);
    await page.fill('input', 'New');
    await page.fill('select', 'wild');
    await page.click('button');
    expect([page.text('h1'), page.text('output')]).toEqual(['6 New 5', 'yes']);
    expect(page.requests[1]).toMatchObject({
      method: 'PUT',
      headers: { authorization: 'Bearer t' },
      body: { title: 'New', mood: 'wild' },
    });
    await page.click('a');
    expect(page.navigations).toEqual(['/?saved=yes', '/about']);
  });

  test('has given the document back', () => {
    expect(document.documentElement.outerHTML).toBe('<html><head></head><body></body></html>');
  });

  test.each([
    ['gave 409', new HttpResponse('No', { status: 409 })],
    ['gave 403', () => Promise.reject(new HttpError(403))],
    ['HTTP 0', () => Promise.reject(new HttpError(0))],
  ])('sees a failure: %s', async (problem, answer) => {
    const page = await mount(PostPage, { params, http: { ...get, 'PUT /api/posts/5': answer } });
    await page.click('button');
    expect(page.text('output')).toContain(problem);
  });

  test('fails on a call with no answer, even one that it catches', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch');
    const message = 'The test has no answer for GET /api/posts/5';
    await expect(mount(PostPage, { params })).rejects.toThrow(message);
    await expect(renderToString(PostPage, { params })).rejects.toThrow(message);
    const page = await mount(PostPage, { params, http: get });
    await expect(page.click('button')).rejects.toThrow('no answer for PUT /api/posts/5');
    await expect(page.click('b')).rejects.toThrow('GET https://stats.example.test/ping');
    expect(fetch).not.toHaveBeenCalled();
  });

  test('fails on a failed call that nothing handles', async () => {
    const broken = new HttpResponse('', { status: 500 });
    const http = { ...get, 'GET https://stats.example.test/ping': broken };
    const page = await mount(PostPage, { params, http });
    await expect(page.click('b')).rejects.toThrow('gave 500');
  });

  test('gets its answers as JSON would carry them', async () => {
    const http = { 'GET /api/posts/5': { title: new Date(0) } };
    const html = await renderToString(PostPage, { params, http });
    expect(html).toMatch(/^<!doctype html>.*<h1>6 1970-01-01T00:00:00.000Z<\/h1>/is);
  });

  test('takes parameters and names from the routes', async () => {
    const html = await renderToString(Next, { routes, url: '/posts/9' });
    expect(html).toBe('<a href="/posts/2">/posts/9 9</a>');
  });
});

describe('a form', () => {
  const title = async (request: HttpRequest) => (await request.form()).get('title');

  test('reaches its answer as a form, as FormData or as URLSearchParams', async () => {
    const form = await mount(Upload, { http: { 'POST /upload': title } });
    await form.fill('input', 'Holiday');
    await form.click('button');
    expect(form.text('output')).toBe('Holiday');
    const fields = new URLSearchParams({ title: 'Work' });
    expect(await form.instance.http.post('/upload', fields)).toBe('Work');
  });

  test('can be read by request.input, though no app was made', async () => {
    const schema = z.object({ title: z.string().trim(), photo: z.undefined().optional() });
    const form = await mount(Upload, {
      http: { 'POST /upload': async (request) => (await request.input(schema)).title },
    });
    await form.fill('input', ' Holiday ');
    await form.click('button');
    expect(form.text('output')).toBe('Holiday');
  });

  test.each([
    [new HttpError(401, 'Log in'), { title: 'Unauthorized', status: 401, detail: 'Log in' }],
    [new HttpError(404), { title: 'Not Found', status: 404, detail: 'Not Found' }],
    [new HttpError(409, { taken: true }), { taken: true }],
    [
      new ValidationError({ title: 'Taken' }),
      {
        title: 'Unprocessable Entity',
        status: 422,
        detail: 'The input is not valid.',
        errors: { title: 'Taken' },
      },
    ],
  ])('is refused with the body that a route would send for %s', async (error, body) => {
    const form = await mount(Upload, { http: { 'POST /upload': () => Promise.reject(error) } });
    const response = await form.instance.http.request('POST', '/upload');
    expect([response.status, response.body]).toEqual([error.status, body]);
  });

  test('rejects with what its async handler throws, also beside another component', async () => {
    const refusal = new HttpResponse('', { status: 413 });
    await mount(Counter);
    const form = await mount(Upload, { http: { 'POST /upload': refusal } });
    await expect(form.click('button')).rejects.toThrow('gave 413');
  });
});

describe('renderToString', () => {
  test('has no document, while mounted components do', async () => {
    await expect(renderToString(Careless)).rejects.toThrow("reading 'title'");
    await mount(Careless);
  });

  test('compares plain objects, also ones that a mounted component has seen', async () => {
    expect((await mount(Sizes)).text()).toBe('M');
    expect(await renderToString(Sizes)).toBe('<i>M</i>');
  });

  test('finds the component that a dynamic tag names, as mount does', async () => {
    expect(await renderToString(Dynamic)).toBe('<p><i>nameless</i></p>');
    expect((await mount(Dynamic)).text()).toBe('nameless');
  });

  test('renders a component that needs server code', async () => {
    expect(await renderToString(Mail)).toBe('<p>0</p>');
  });
});

describe('a component with a store', () => {
  test('gets a new one, whose real actions run, whole or not at all', async () => {
    const basket = await mount(Basket);
    await basket.click('#one');
    await basket.click('#one');
    expect(basket.text('output')).toBe('2 for 20');
    await basket.click('#none');
    expect([basket.text('output'), basket.text('p')]).toEqual(['2 for 20', 'Sold out']);
    expect(basket.actions.map((call) => call.arguments)).toEqual([[1], [1], [0]]);
    await expect(basket.get(BasketStore).add('1' as never)).rejects.toMatchObject({ status: 422 });
    expect((await mount(Basket)).text('output')).toBe('0 for 0');
  });

  test('can be given a state, a fake action and fake services, on either side', async () => {
    const add = vi.fn();
    const services = [replace(BasketStore, { ids: [2, 3], add }), replace(Prices, { of: () => 1 })];
    const basket = await mount(Basket, { services });
    await basket.click('#one');
    expect([basket.text('output'), add.mock.calls]).toEqual(['2 for 2', [[1]]]);
    expect(basket.actions).toEqual([{ store: 'basket', action: 'add', arguments: [1] }]);
    expect(
      await renderToString(Basket, { services: [replace(BasketStore, { total: 7 })] }),
    ).toContain('0 for 7');
  });

  test('can have an action as its handler, which ignores the event', async () => {
    const basket = await mount(Basket, { services: [replace(BasketStore, { ids: [2] })] });
    const onReset = vi.fn();
    basket.get(BasketStore).on('reset', onReset);
    await basket.click('#empty');
    expect(basket.text('output')).toBe('0 for 0');
    expect(basket.actions).toEqual([{ store: 'basket', action: 'empty', arguments: [] }]);
    expect(onReset).toHaveBeenCalledOnce();
  });

  test('leaves the state that it was given as it was', async () => {
    const ids = [2];
    const basket = await mount(Basket, { services: [replace(BasketStore, { ids })] });
    await basket.click('#one');
    expect([basket.text('output'), ids]).toEqual(['2 for 30', [2]]);
  });

  test('can be given a fake for a method that is no action', async () => {
    const basket = await mount(Basket, { services: [replace(PointsStore, { rate: () => 5 })] });
    await basket.get(PointsStore).earn();
    expect(basket.get(PointsStore).points).toBe(5);
  });

  test('has the actions that an action calls commit with it, or not at all', async () => {
    const basket = await mount(Basket);
    const [store, points] = [basket.get(BasketStore), basket.get(PointsStore)];
    const heard: unknown[] = [];
    points.on('update', (_, next) => heard.push(next.points));
    points.after('earn', () => heard.push('earned'));
    await expect(store.buy(0)).rejects.toMatchObject({ status: 409 });
    await store.wish(0);
    expect([store.ids, points.points, heard]).toEqual([[-1], 0, []]);
    await store.buy(1);
    expect([store.ids, points.points, heard]).toEqual([[-1, 1], 1, [1, 'earned']]);
    expect(basket.actions.map(({ action }) => action)).toEqual(['buy', 'wish', 'buy']);
  });

  test('sees an action fail whose result no server could send', async () => {
    const store = (await mount(Basket)).get(BasketStore);
    await expect(store.quote()).rejects.toThrow('BasketStore.quote() cannot be stored or sent');
    expect(store.ids).toEqual([]);
  });
});
