import { BaseComponent } from 'viewi';
import type { PostData } from './Post.js';
import { PostApi } from './PostApi.js';

export class PostPage extends BaseComponent {
  post!: PostData;

  // Services are injected by their class, and route parameters by their name.
  async init(api: PostApi, id: number): Promise<void> {
    this.post = await api.find(id);
  }
}
