import { BaseComponent } from 'viewi';
import type { PostSummary } from './Post.js';
import { PostApi } from './PostApi.js';

export class PostListPage extends BaseComponent {
  posts: PostSummary[] = [];

  async init(api: PostApi): Promise<void> {
    this.posts = await api.list();
  }
}
