import type { Container } from '../injection/container.js';

/** Decoded parameters, over the route's defaults. */
export type RouteParams = Record<string, unknown>;

/** Where a visitor is, or is going. */
export interface RouteLocation {
  /** The path as it stands in the URL, without the `basePath`. */
  readonly path: string;
  /** The query's values. Of a repeated key, the last. */
  readonly query: Readonly<Record<string, string>>;
  readonly params: Readonly<RouteParams>;
  readonly url: URL;
}

/** A compiled pattern. Its parameters are the named groups of its expressions. */
export interface MatchableRoute {
  /** Matches what `decodePath` gives. */
  path: RegExp;
  host?: RegExp;
  defaults?: RouteParams;
}

/** A row of the table that the browser gets. The first match wins; no match is a full load. */
export interface BrowserRoute extends MatchableRoute {
  /** The component's name. A row without one only hides later rows, and is a full load. */
  page?: string;
  /** Loads and runs the guards of the route and of its page. A URL is a redirect. */
  check?(container: Container, to: RouteLocation): Promise<boolean | URL>;
}

/** Encoded text, or a parameter with the text that appears only together with it. */
export type UrlPart =
  string | [name: string, prefix: string, isOptional?: 0 | 1, spansSlashes?: 0 | 1];

export interface UrlTemplate {
  path: UrlPart[];
  host?: UrlPart[];
  defaults?: RouteParams;
}

export type NamedRoutes = Record<string, UrlTemplate>;
