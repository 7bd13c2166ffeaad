// A <select> may hold most elements, so that it can be styled. parse5 still has the older rules,
// which drop all but options.

const ENDS_SCOPE = /^(applet|caption|marquee|math|object|svg|table|td|template|th)$/;
const SWITCHES_LANGUAGE = /^(svg|math|foreignObject|desc|m[inos]|mtext|annotation-xml .*)$/;
const ENDS_BY_ITSELF = /^(dd|dt|li|optgroup|option|p|rb|rp|rt|rtc)$/;

/** For what is inside it, a `<select>` now acts as an `<object>` does, but for `breaksSelect`. */
export function withoutOldSelects(line: readonly string[]): string[] {
  return line.map((name, index) =>
    name === 'select' && index < line.length - 1 ? 'object' : name,
  );
}

/** Whether the last element of a line ends the `<select>` around it, or an element in that. */
export function breaksSelect(line: readonly string[]): boolean {
  const above = line.slice(0, -1);
  if (above.findLast((name) => name === 'select' || ENDS_SCOPE.test(name)) !== 'select')
    return false;
  const around = above.slice(0, above.lastIndexOf('select'));
  if (/^(svg|math)$/.test(around.findLast((name) => SWITCHES_LANGUAGE.test(name)) ?? ''))
    return false;
  const [parent, child] = line.slice(-2);
  if (/^(select|input)( |$)/.test(child)) return true;
  if (child === 'option' && parent === 'optgroup') return false;
  return /^(option|optgroup|hr)$/.test(child) && ENDS_BY_ITSELF.test(parent);
}
