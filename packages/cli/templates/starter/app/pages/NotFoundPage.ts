import { BaseComponent } from 'viewi';

export class NotFoundPage extends BaseComponent {}
