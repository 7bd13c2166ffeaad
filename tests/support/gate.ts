/** A promise that the test resolves, to put events in order without waiting for a time. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
