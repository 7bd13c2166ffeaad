import { parse, serialize } from 'cookie';
import { HttpError, HttpResponse, type HttpRequest } from 'viewi';
import { nameProblem } from './name.js';

// This is not authentication: the cookie holds whatever name the visitor gave.
const COOKIE = 'demo-member';
const COOKIE_OPTIONS = { path: '/', httpOnly: true, sameSite: 'lax' } as const;

export function showSession(request: HttpRequest): HttpResponse {
  const name = parse(request.header('cookie') ?? '')[COOKIE] || null;
  return new HttpResponse({ name }, { headers: { 'Cache-Control': 'no-store' } });
}

export async function startSession(request: HttpRequest): Promise<HttpResponse> {
  const given = (await request.json<{ name?: unknown } | null>())?.name;
  const name = typeof given === 'string' ? given.trim() : '';
  const problem = nameProblem(name);
  if (problem) throw new HttpError(422, problem);
  const cookie = serialize(COOKIE, name, COOKIE_OPTIONS);
  return new HttpResponse({ name }).withHeader('Set-Cookie', cookie);
}

export function endSession(): HttpResponse {
  const cookie = serialize(COOKIE, '', { ...COOKIE_OPTIONS, maxAge: 0 });
  return HttpResponse.redirect('/', 303).withHeader('Set-Cookie', cookie);
}
