import { Route } from 'viewi/server';

/** Mount it in routes.ts with `router.controller(NewController)`. */
export class NewController {
  /** Its arguments are injected, and what it returns is sent as JSON. */
  @Route('GET', '/api/new-path/{id<int>}')
  show(id: number): { id: number } {
    return { id };
  }
}
