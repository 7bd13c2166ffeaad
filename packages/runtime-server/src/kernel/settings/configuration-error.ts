/** A mistake in the environment or the configuration. Its message names the key, never the value. */
export class ConfigurationError extends Error {
  override readonly name: string = 'ConfigurationError';
}
