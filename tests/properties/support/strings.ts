import fc from 'fast-check';

const FRAGMENTS = [
  ...[
    '<',
    '>',
    '&',
    '"',
    "'",
    '`',
    '=',
    '/',
    '\\',
    ';',
    ':',
    '(',
    ')',
    '{',
    '}',
    '[',
    ']',
    ' ',
    '\t',
    '\n',
    '\r',
    '\r\n',
    '\f',
  ],
  ...[
    '<b>',
    '</p>',
    '</div>',
    '<!--',
    '-->',
    '<!--]-->',
    '<!--[-->',
    '<![CDATA[',
    ']]>',
    '<script>',
    '</script>',
  ],
  ...[
    '</title>',
    '</textarea>',
    '</noscript>',
    '</style>',
    '</svg>',
    '</option>',
    '</template>',
    '<plaintext>',
  ],
  ...['&amp;', '&lt;', '&#x3c;', '&not', '$&', '$1', '\u2028', '\u00a0', '\u0001', 'é', '語', '😀'],
  ...[
    'javascript:',
    'JaVa',
    'script',
    'java\nscript:',
    ' onclick=',
    'onclick',
    'srcdoc',
    'href',
    '__proto__',
    'constructor',
  ],
  ...['url(', '/*', '*/', 'red', ';top:0', '!important', 'x', 'div', '0'],
];

/** Strings made of whatever means something to HTML, CSS, URLs or our markers. */
export const awkwardString = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(fc.constantFrom(...FRAGMENTS), { maxLength: 5 })
      .map((parts) => parts.join('')),
  },
  // HTML cannot carry a NUL, so the two sides differ on it whatever we do.
  {
    weight: 1,
    arbitrary: fc.string({ unit: 'binary', maxLength: 6 }).map((text) => text.replaceAll('\0', '')),
  },
);
