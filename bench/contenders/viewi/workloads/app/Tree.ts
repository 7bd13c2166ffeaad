import { BaseComponent } from 'viewi';
import type { TreeNode } from './types.js';

export class Tree extends BaseComponent {
  root!: TreeNode;
}
