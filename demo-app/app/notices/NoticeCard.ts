import { BaseComponent } from 'viewi';
import type { Notice } from './Notice.js';

export class NoticeCard extends BaseComponent {
  notice!: Notice;
}
