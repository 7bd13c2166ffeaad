import { HttpClient } from 'viewi';
import { CallerInterceptor } from './CallerInterceptor.js';
import type { PostData, PostSummary } from './Post.js';

export class PostApi {
  #http: HttpClient;

  constructor(http: HttpClient) {
    this.#http = http.withInterceptor(CallerInterceptor);
  }

  list(): Promise<PostSummary[]> {
    return this.#http.get<PostSummary[]>('/api/posts');
  }

  find(id: number): Promise<PostData> {
    return this.#http.get<PostData>(`/api/posts/${id}`);
  }
}
