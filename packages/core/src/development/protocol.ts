// What `viewi watch` and the tabs that it serves say to each other.

/** An error as the overlay shows it. */
export interface Problem {
  /** A diagnostic's code, or where the error was thrown. */
  label: string;
  message: string;
  /** `file:line:column`, from the project's root. */
  place?: string;
  frame?: string;
  fix?: string;
  stack?: string;
}

export interface Failure {
  message: string;
  stack: string;
}

/** A template that has been compiled anew. */
export interface ViewUpdate {
  /** The view's key in the module table. */
  key: string;
  /** Of a module whose default export is a `ViewFactory`. */
  url: string;
  /** The key in the module table of each specifier that the view imports. */
  imports: Record<string, string>;
}

export interface BrowserViewUpdate extends ViewUpdate {
  /** The offset of each component tag that is still there, by the offset that it had. */
  moves: Record<number, number>;
  /** The fixed attributes of `<html>`, `<head>` and `<body>` that differ. `null` removes one. */
  rootAttributes: [element: string, name: string, value: string | null][];
}

export type MessageToTab =
  | { kind: 'reload' }
  | { kind: 'update'; version: string; views: BrowserViewUpdate[]; stylesheets: string[] }
  /** All that stand now. They replace those sent before. */
  | { kind: 'problems'; problems: Problem[] };
