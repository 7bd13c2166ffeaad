/** `%name%` in a text is filled in from the details of each diagnostic. */
export interface CatalogueEntry {
  message: string;
  fix: string;
  severity?: 'warning';
  /** For the error reference, where the message and the fix alone would say too little. */
  explanation?: string;
}

export type Catalogue = Record<string, CatalogueEntry>;
