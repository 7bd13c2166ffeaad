import { HttpError } from '../http/http-error.js';

/** Input that fails its schema. It is answered as a 422 with a message for each field. */
export class ValidationError extends HttpError {
  override readonly name: string = 'ValidationError';

  /** @param errors By field. A nested one is named by its path, such as `address.city`. */
  constructor(readonly errors: Readonly<Record<string, string>>) {
    super(422, { errors }, { message: `Not valid: ${Object.keys(errors).join(', ') || 'input'}` });
  }
}
