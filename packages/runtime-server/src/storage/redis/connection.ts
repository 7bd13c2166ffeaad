import { within } from '../../time-limit.js';
import { StorageUnavailableError } from '../errors.js';
import type { RedisAddress } from './address.js';
import { codeOf, loadClient, type Argument, type Client } from './client.js';

/**
 * One connection, made when a command needs it. A Redis that refuses is tried again by the next
 * command. One that is silent is tried in the background, and commands fail at once meanwhile.
 */
export class Connection {
  #newClient: Promise<() => Client> | undefined;
  #client: Client | undefined;
  #connected: Promise<Client> | undefined;
  #isSilent = false;
  #isClosed = false;

  constructor(
    private readonly address: RedisAddress,
    private readonly timeout: number,
  ) {}

  load(): Promise<() => Client> {
    return (this.#newClient ??= loadClient(this.address));
  }

  /** Texts in the answer are buffers. */
  async send<T>(command: string, args: Argument[]): Promise<T> {
    const newClient = await this.load();
    if (this.#isClosed) throw new StorageUnavailableError('it was closed');
    if (this.#isSilent) throw this.#silence();
    const client = await (this.#connected ??= this.#connect(newClient));
    try {
      return (await this.#inTime(client.callBuffer(command, args), client, newClient)) as T;
    } catch (error) {
      // After a failover, the host's name leads to the new primary.
      if (codeOf(error) === 'READONLY') this.#drop(client);
      throw asUnavailable(error);
    }
  }

  close(): void {
    this.#isClosed = true;
    if (this.#client) this.#drop(this.#client);
  }

  async #connect(newClient: () => Client): Promise<Client> {
    const client = (this.#client = newClient());
    let failure: unknown;
    client.on('error', (error) => (failure ??= error));
    client.on('end', () => this.#forget(client));
    try {
      await this.#inTime(client.connect(), client, newClient);
      // ioredis would go on in database 0 when the one asked for is refused.
      if (failure) throw failure;
      this.#isSilent = false;
      return client;
    } catch (error) {
      this.#drop(client);
      throw asUnavailable(failure ?? error);
    }
  }

  #inTime<T>(answer: Promise<T>, client: Client, newClient: () => Client): Promise<T> {
    return within(answer, this.timeout, () => {
      if (client === this.#client) {
        this.#drop(client);
        this.#isSilent = true;
        this.#connected = this.#connect(newClient);
        this.#connected.catch(() => {});
      }
      return this.#silence();
    });
  }

  #drop(client: Client): void {
    this.#forget(client);
    client.disconnect();
  }

  #forget(client: Client): void {
    if (client !== this.#client) return;
    this.#client = this.#connected = undefined;
    this.#isSilent = false;
  }

  #silence(): StorageUnavailableError {
    return new StorageUnavailableError(`Redis gave no answer in ${this.timeout} ms`);
  }
}

function asUnavailable(error: unknown): StorageUnavailableError {
  if (error instanceof StorageUnavailableError) return error;
  const code = codeOf(error);
  return new StorageUnavailableError(
    code ? `Redis failed with ${code}` : 'the connection to Redis was lost',
  );
}
