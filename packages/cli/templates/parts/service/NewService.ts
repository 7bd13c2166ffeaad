import { Singleton } from 'viewi';

/** One for the whole app in the browser, and one for each request on the server. */
@Singleton
export class NewService {}
