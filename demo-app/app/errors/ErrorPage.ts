import { BaseComponent } from 'viewi';

/** Shown when a page throws, as the post page does when the API has no such post. */
export class ErrorPage extends BaseComponent {
  constructor(protected status: number) {
    super();
  }
}
