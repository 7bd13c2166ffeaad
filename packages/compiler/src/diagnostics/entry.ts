/** `%name%` in a text is filled in from the details of each diagnostic. */
export interface CatalogueEntry {
  message: string;
  fix: string;
  severity?: 'warning';
}

export type Catalogue = Record<string, CatalogueEntry>;
