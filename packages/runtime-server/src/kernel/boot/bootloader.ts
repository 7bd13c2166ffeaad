/**
 * A part of the application's set-up. It may have `init` (defaults and bindings), `boot` (after
 * every `init`) and `shutdown`, which may be async and whose arguments are injected, and
 * `static dependencies = [Other]`, which are loaded first.
 */
export abstract class Bootloader {
  /** Keeps any other class from passing for a bootloader. */
  declare private readonly isBootloader: true;
}

export type BootloaderClass = (new (...args: never[]) => Bootloader) & {
  dependencies?: readonly BootloaderClass[];
};
