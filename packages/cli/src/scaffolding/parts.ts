/** A kind of thing that `viewi make` writes. Its files are in `templates/parts/<kind>/`. */
export interface Part {
  /** Its usual folder, inside the app's. */
  folder: string;
  /** The class in the template, which the user's name replaces in paths and contents. */
  placeholder: string;
}

/** Every kind, by the word that the user types. */
export const PARTS: Record<string, Part> = {
  component: { folder: 'components', placeholder: 'NewComponent' },
  service: { folder: 'services', placeholder: 'NewService' },
  guard: { folder: 'guards', placeholder: 'NewGuard' },
  controller: { folder: 'controllers', placeholder: 'NewController' },
  middleware: { folder: 'middleware', placeholder: 'NewMiddleware' },
  bootloader: { folder: 'bootloaders', placeholder: 'NewBootloader' },
  store: { folder: 'stores', placeholder: 'NewStore' },
};
