import { HttpClient, Singleton } from 'viewi';

/** Who the visitor is. On the server a singleton lasts one request, so visitors never share it. */
@Singleton
export class Session {
  name: string | null = null;
  #loading?: Promise<void>;

  constructor(private http: HttpClient) {}

  /** Asks the API once, however many guards and components wait for it. */
  load(): Promise<void> {
    return (this.#loading ??= this.#fetch());
  }

  async signIn(name: string): Promise<void> {
    await this.http.post('/api/session', { name });
    this.name = name;
  }

  async #fetch(): Promise<void> {
    this.name = (await this.http.get<{ name: string | null }>('/api/session')).name;
  }
}
