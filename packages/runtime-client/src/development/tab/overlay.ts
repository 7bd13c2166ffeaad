import type { Problem } from '../../../../core/src/development/protocol.js';
import { OVERLAY_CSS } from './overlay-css.js';

let host: HTMLElement | undefined;
let shown = '[]';

/** Shows the problems over the page, or with none takes the overlay away. */
export function showProblems(problems: Problem[]): void {
  if (shown === (shown = JSON.stringify(problems))) return;
  close();
  if (problems.length === 0) return;

  const button = element('button', '', 'Close');
  button.addEventListener('click', close);
  const title = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  const dialog = element(
    'dialog',
    '',
    element('header', '', element('h1', '', title), button),
    ...problems.map(describe),
    element('footer', '', 'Mend the code and save, and this goes away. Esc closes it.'),
  );
  dialog.ariaLabel = title;
  dialog.tabIndex = -1;
  dialog.addEventListener('cancel', close);

  host = document.createElement('viewi-overlay');
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a <style>, a constructed sheet needs no leave from a Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(OVERLAY_CSS);
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);
  // Outside <body>, where hydration does not look.
  document.documentElement.append(host);
  dialog.showModal();
  dialog.focus();
}

function close(): void {
  // Closing it gives the focus back.
  host?.shadowRoot!.querySelector('dialog')!.close();
  host?.remove();
  host = undefined;
}

function describe({ label, message, place, frame, fix, stack }: Problem): HTMLElement {
  const lines = frame?.split('\n').map((line) => {
    const kind = line.startsWith('>') ? 'faulty' : /^ +\|/.test(line) ? 'caret' : '';
    return element('span', kind, `${line}\n`);
  });
  return element(
    'section',
    '',
    element('p', 'origin', element('span', 'label', label), element('code', '', place ?? '')),
    element('p', 'message', message),
    lines?.length && frame ? element('pre', 'frame', ...lines) : '',
    fix ? element('p', 'fix', element('b', '', 'Fix: '), fix) : '',
    stack ? element('details', '', element('summary', '', 'Stack'), element('pre', '', stack)) : '',
  );
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}
