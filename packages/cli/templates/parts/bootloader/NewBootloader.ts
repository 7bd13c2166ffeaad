import { Bootloader, type Container } from 'viewi/server';

/** Add it to `createApp({ bootloaders })`. The arguments of its methods are injected. */
export class NewBootloader extends Bootloader {
  /** For bindings and defaults. */
  init(_container: Container): void {}

  /** Runs after every bootloader's `init`, so it can use any service. */
  boot(): void {}

  /** Runs when the last request has been answered. */
  shutdown(): void {}
}
