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
    message: 'The template has more than %limit% %what%.',
    fix: 'Split it into components, or load long content as data.',
    explanation:
      'A template may have 1,000,000 characters and 10,000 expressions. A tag may have 1,000 attributes, with 1,000 braces in them.',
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
    fix: 'Look for a missing quote, > or -->.',
  },
  tag_stray_end: {
    message: '</%name%> has no start tag to close.',
    fix: 'Remove it, or add the start tag that it belongs to.',
  },
  tag_void_end: {
    message: '<%name%> cannot have content, so it has no end tag.',
    fix: 'Remove </%name%>.',
  },
  tag_name_invalid: {
    message: '<%name%> is not a valid tag name.',
    fix: 'Use letters, digits and hyphens, or an expression as in <{post.tag}>. For a < that is meant as text, write &lt;.',
  },
  tag_unsupported: {
    message: '%what% cannot be used in a template.',
    fix: '%fix%',
    explanation:
      'CDATA sections, declarative shadow roots, `<plaintext>`, `<frameset>` and `<frame>` cannot be rendered alike on the server and in the browser.',
  },
  tag_misplaced: {
    message: '%child% cannot be inside %parent%: a browser would rearrange the page.',
    fix: '%fix%',
    explanation:
      'A browser repairs markup such as a `<div>` in a `<p>`, a link in a link or text directly in a `<table>`, so the page would differ from the template. The check follows component tags and slots. Move the inner tag out, or change one of the two.',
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
  ref_invalid: {
    message: '%name% is not a valid ref.',
    fix: 'Write # and the name of a field, as in <input #nameInput>, with no value and once in a tag.',
  },
  attribute_unsafe: {
    message: '%name% on <%tag%> cannot hold data, because a browser could run it as code.',
    fix: 'Give it a fixed value. For an event, write (click)="…".',
  },
} satisfies Catalogue;
