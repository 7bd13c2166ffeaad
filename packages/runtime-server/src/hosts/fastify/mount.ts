import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Site } from '../../app/site.js';
import { NodeBridge } from '../../bridge/node-bridge.js';
import { claim, type Claim } from '../../http/claim.js';
import { compress } from '../../http/compress.js';
import { giveBack, respond } from '../../http/pipeline.js';
import { FastifyIncoming, replacedStreams } from './fastify-request.js';
import { send, sendFailure, sendStatic, STATIC_OPTIONS } from './reply.js';

/** `OPTIONS` is left free, because @fastify/cors takes its wildcard. */
const ROUTED_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

/**
 * Adds wildcard routes, which lose to every route of the host and get its plugins' hooks. Where the
 * host has a wildcard of its own, the application gets what that leaves unanswered.
 *
 * `isAlone` says that the host has no routes or hooks, so there is nobody to give a request back to.
 */
export async function mount(
  server: FastifyInstance,
  site: Site,
  { isAlone = false, compresses = false } = {},
): Promise<void> {
  const { basePath } = site.built;
  // With no host to pass through, calls go straight to the application's own routes.
  const bridge = isAlone ? undefined : NodeBridge.into(server.routing);
  site.hostBridge = bridge;
  await site.kernel.boot();
  server.addHook('onClose', () => site.kernel.shutdown());
  if (isAlone) server.setErrorHandler(sendFailure);

  const answer = (incoming: FastifyIncoming, claimed: Claim, reply: FastifyReply): void => {
    respond(site, incoming, claimed)
      .then((outgoing) => (compresses ? compress(outgoing, incoming.headers) : outgoing))
      .then((outgoing) => send(outgoing, reply))
      .catch((error: unknown) => reply.send(error));
  };
  const givenBack = new WeakSet<FastifyRequest>();

  server.addHook('preHandler', (request, reply, done) => {
    if (!request.is404 || givenBack.has(request)) return done();
    const incoming = new FastifyIncoming(request, reply, bridge);
    const claimed = claim(site, incoming);
    if (claimed.kind !== 'not-found' || isAlone) return answer(incoming, claimed, reply);
    giveBack(site, incoming, claimed);
    done();
  });

  await server.register(async (scope) => {
    // The application reads these itself, to keep their exact bytes and to apply its own limit.
    scope.removeContentTypeParser(['application/json', 'text/plain', 'multipart/form-data']);
    scope.addContentTypeParser('*', (request, stream, done) => {
      if (stream !== request.raw) replacedStreams.set(request, stream);
      done(null);
    });

    // A `sendFile` that the host has registered carries the host's own options.
    const ownsSendFile = !scope.hasReplyDecorator('sendFile');
    if (ownsSendFile) await scope.register(fastifyStatic, STATIC_OPTIONS);

    const handler = (request: FastifyRequest, reply: FastifyReply): void => {
      const incoming = new FastifyIncoming(request, reply, bridge);
      const claimed = claim(site, incoming);
      if (claimed.kind === 'not-found' && !isAlone) {
        givenBack.add(request);
        giveBack(site, incoming, claimed);
        reply.callNotFound();
      } else if (claimed.kind === 'file' && ownsSendFile) {
        sendStatic(claimed.file, request, reply);
      } else {
        answer(incoming, claimed, reply);
      }
    };

    const root = basePath.startsWith(scope.prefix) ? basePath.slice(scope.prefix.length) : '';
    for (const url of root ? [root, `${root}/*`] : ['/*']) {
      const isFree = (method: string): boolean =>
        !scope.hasRoute({ method, url: scope.prefix + url });
      // Hidden from @fastify/swagger, and with no HEAD route beside the one in the list.
      const options = { url, handler, exposeHeadRoute: false, schema: { hide: true } as object };
      const method = ROUTED_METHODS.filter(isFree);
      if (method.length > 0) scope.route({ ...options, method });
    }
  });
}
