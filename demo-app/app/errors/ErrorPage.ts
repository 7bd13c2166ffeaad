import { BaseComponent } from 'viewi';

/** Shown when a page throws, as the post page does when the API has no such post. */
export class ErrorPage extends BaseComponent {
  constructor(protected status: number) {
    super();
  }

  get explanation(): string {
    if (this.status === 403) return 'Your account lacks the role that this page takes.';
    return this.status === 404
      ? 'What you asked for does not exist.'
      : 'This page could not be shown.';
  }
}
