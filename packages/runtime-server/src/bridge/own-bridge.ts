import { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Site } from '../app/site.js';
import { claim } from '../http/claim.js';
import type { Incoming } from '../http/incoming.js';
import { onAbort } from '../http/interruptions.js';
import { respond } from '../http/pipeline.js';
import { tooLarge } from '../http/read-stream.js';
import type { Bridge } from './bridge.js';

/** The bridge of an application without a host. It reaches the function routes and public files. */
export function ownBridge(site: Site): Bridge {
  return {
    async request(call, page) {
      const [protocol, host] = page.origin.split('://');
      const incoming: Incoming = {
        method: call.method,
        target: call.url,
        headers: call.headers,
        protocol,
        host,
        address: page.address,
        onDisconnect: (listener) => onAbort(call.signal, listener),
        async readBody(limit) {
          const bytes = (call.body as Uint8Array | undefined) ?? new Uint8Array();
          if (bytes.length > limit) throw tooLarge(limit);
          return { bytes, type: call.headers['content-type'] ?? '' };
        },
      };
      const { status, headers, setCookies, body } = await respond(
        site,
        incoming,
        claim(site, incoming),
      );
      return new HttpResponse(body, { status, headers: { ...headers, 'set-cookie': setCookies } });
    },
  };
}
