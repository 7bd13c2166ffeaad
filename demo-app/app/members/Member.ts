/** A visitor who is signed in. The browser gets this too, so it holds no secret. */
export interface Member {
  name: string;
  roles: string[];
}
