import { Server, type AddressInfo, type ListenOptions } from 'node:net';
import { tellWatcher } from './messages.js';

/**
 * The watcher holds `port` and passes requests on. A server that asks for it is given a free one on
 * loopback, and is left believing that it has its own, so the address that it prints is the right one.
 */
export function divertListening(port: number, host: string): void {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (this: Server, ...given: unknown[]): Server {
    const [first] = given;
    const wanted = typeof first === 'object' ? (first as ListenOptions | null)?.port : first;
    if (Number(wanted) !== port) return Reflect.apply(listen, this, given);

    this.prependOnceListener('listening', () => {
      const real = Server.prototype.address.call(this) as AddressInfo;
      tellWatcher({ kind: 'listening', port: real.port });
      this.address = () => ({ address: host, family: host.includes(':') ? 'IPv6' : 'IPv4', port });
    });
    const callbacks = given.filter((each) => typeof each === 'function');
    return Reflect.apply(listen, this, [{ port: 0, host: '127.0.0.1' }, ...callbacks]);
  };
}
