import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import { TokenTransport } from './token-transport.js';

/** It sends nothing: a response header would show scripts what the `HttpOnly` cookie hides. */
export class HeaderTransport extends TokenTransport {
  read({ headers }: HttpRequest): string | undefined {
    return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? headers['x-auth-token'];
  }
}
