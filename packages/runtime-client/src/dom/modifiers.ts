type Handler = (event: Event) => unknown;

export function once(handler: Handler): Handler {
  let isSpent = false;
  return (event) => {
    if (isSpent) return;
    isSpent = true;
    return handler(event);
  };
}

export function onlyIf(test: (event: Event) => boolean, handler: Handler): Handler {
  return (event) => test(event) && handler(event);
}

/** For several attributes that handle one event, such as `(keydown.enter)` and `(keydown.esc)`. */
export function inTurn(...handlers: Handler[]): Handler {
  return (...given) => handlers.forEach((handler) => handler(...given));
}
