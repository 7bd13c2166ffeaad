import { HttpError } from '../../../../core/src/http/http-error.js';
import { Firewall } from './firewall.js';

/** Throws a 401, or the error that `makeError` gives. */
export class ThrowFirewall extends Firewall {
  constructor(private readonly makeError: () => Error = () => new HttpError(401)) {
    super();
    if (typeof makeError !== 'function') {
      throw new TypeError('ThrowFirewall takes a function that makes the error.');
    }
  }

  protected deny(): never {
    throw this.makeError();
  }
}
