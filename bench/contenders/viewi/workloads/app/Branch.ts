import { BaseComponent } from 'viewi';
import type { TreeNode } from './types.js';

export class Branch extends BaseComponent {
  node!: TreeNode;
}
