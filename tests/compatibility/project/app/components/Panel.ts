import { BaseComponent } from 'viewi';

export class Panel extends BaseComponent {
  level: 'h1' | 'h2' = 'h2';
  count = 0;
}
