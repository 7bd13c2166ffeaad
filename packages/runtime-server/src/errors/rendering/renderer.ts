import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type { Problem } from './problem.js';

type Rendered = HttpResponse | string | object | undefined;

/** Gives a body or a whole response, or `undefined` to leave the error to the built-in renderer. */
export type Render = (
  problem: Problem,
  error: unknown,
  request: HttpRequest,
) => Rendered | Promise<Rendered>;
