import { HttpClient, Singleton } from 'viewi';
import type { Member } from './Member.js';

interface Answer {
  member: Member | null;
}

/** Who the visitor is. On the server a singleton lasts one request, so visitors never share it. */
@Singleton
export class Session {
  member: Member | null = null;
  #loading?: Promise<void>;

  constructor(private http: HttpClient) {}

  /** Asks the API once, however many guards and components wait for it. */
  load(): Promise<void> {
    return (this.#loading ??= this.#take(this.http.get<Answer>('/api/session')));
  }

  signIn(name: string, password: string): Promise<void> {
    return this.#take(this.http.post<Answer>('/api/session', { name, password }));
  }

  async #take(answer: Promise<Answer>): Promise<void> {
    this.member = (await answer).member;
  }
}
