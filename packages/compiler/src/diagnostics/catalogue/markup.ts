import type { Catalogue } from '../entry.js';

export const markup = {
  file_encoding: {
    message: 'The file is neither UTF-8 nor UTF-16: the bytes here are in some other encoding.',
    fix: 'Save the file as UTF-8.',
  },
  file_binary: {
    message: 'The file holds a NUL character, so it is not text.',
    fix: 'Remove the character, or save the file as UTF-8.',
  },
  template_too_large: {
    message: 'The template is larger than %limit%.',
    fix: 'Split it into components, or load long content as data.',
  },
  template_too_deep: {
    message: 'Tags are nested more than %limit% deep here.',
    fix: 'Check for missing end tags, or move the inner part into a component.',
  },
  tag_unclosed: {
    message: '<%name%> is never closed.',
    fix: 'Add </%name%>, or write <%name% /> if it has no content.',
  },
  tag_unfinished: {
    message: 'The file ends inside this %what%.',
    fix: 'Look for a missing quote or closing bracket.',
  },
  tag_stray_end: {
    message: '</%name%> closes nothing.',
    fix: 'Remove it, or add the start tag that it belongs to.',
  },
  tag_name_invalid: {
    message: '<%name%> is not a valid tag name.',
    fix: 'Use letters, digits and hyphens. For a literal "<", write &lt;.',
  },
  tag_unsupported: {
    message: '%what% cannot be used in a template.',
    fix: '%fix%',
  },
  tag_misplaced: {
    message: '%child% cannot be inside %parent%: a browser would rearrange the page.',
    fix: 'Move it out, or change one of the two tags.',
  },
  document_structure: {
    message: '%what% does not fit the structure of a document.',
    fix: 'Write one <html> as the whole template, with only <head> and <body> in it, and no if or foreach on the three.',
  },
  attribute_duplicate: {
    message: 'The attribute %name% is given twice.',
    fix: 'Remove one of them.',
  },
  attribute_name_invalid: {
    message: '%name% is not a valid attribute name.',
    fix: 'Look for a stray quote. Events are written (click)="…", and values name="{value}".',
  },
  attribute_unsafe: {
    message: '%name% on <%tag%> cannot hold data, because a browser could run it as code.',
    fix: 'Give it a fixed value. For an event, write (click)="…".',
  },
} satisfies Catalogue;
