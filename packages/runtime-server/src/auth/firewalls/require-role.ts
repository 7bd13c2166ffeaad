import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { Container } from '../../kernel/injection/container.js';
import { AuthContext } from '../auth-context.js';
import { Firewall } from './firewall.js';

/** Lets through an actor whose `roles` hold one of these. Any other gets a 403, and nobody a 401. */
export function requireRole(...roles: [string, ...string[]]): Firewall {
  if (roles.length > 0 && roles.every((role) => role && typeof role === 'string')) {
    return new RequireRole(roles);
  }
  throw new TypeError("requireRole takes the names of roles, as in requireRole('admin').");
}

class RequireRole extends Firewall {
  constructor(private readonly roles: readonly string[]) {
    super();
  }

  protected override allows({ roles }: { roles?: unknown }): boolean {
    if (roles === undefined || roles === null) return false;
    // As text, "administrator" would include "admin".
    if (!Array.isArray(roles) && !(roles instanceof Set)) {
      throw new TypeError(`An actor's roles must be an array or a Set, not ${typeof roles}.`);
    }
    return [...roles].some((role) => this.roles.includes(role as string));
  }

  protected deny(_request: HttpRequest, container: Container): never {
    throw new HttpError(container.get(AuthContext).actor ? 403 : 401);
  }
}
