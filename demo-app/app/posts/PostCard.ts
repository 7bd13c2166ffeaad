import { BaseComponent } from 'viewi';
import type { PostSummary } from './Post.js';

export class PostCard extends BaseComponent {
  post!: PostSummary;
}
