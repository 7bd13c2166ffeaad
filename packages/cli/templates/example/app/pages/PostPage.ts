import { BaseComponent, HttpClient } from 'viewi';
import type { Post } from '../post.js';

export class PostPage extends BaseComponent {
  post!: Post;

  // Services are injected by their class, and route parameters by their name.
  constructor(
    private http: HttpClient,
    private id: number,
  ) {
    super();
  }

  async init(): Promise<void> {
    this.post = await this.http.get<Post>(`/api/posts/${this.id}`);
  }
}
