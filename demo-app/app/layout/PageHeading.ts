import { BaseComponent } from 'viewi';

export class PageHeading extends BaseComponent {
  topic = '';
  title = '';
}
