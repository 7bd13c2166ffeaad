/** Judged by words, so that `apiKey` and `DB_PASS` count while `author` and `passenger` do not. */
const SECRET_WORD =
  /(^|_)(pass|pw|pin|otp|totp|cvv|cvc|auth|jwt|sid|sig|dsn|salt|session|session_?id|card_?number)$|pass(word|wd|phrase|code)|_pwd|secret|token|credential|authorization|cookie|signature|csrf|xsrf|(^|_|api|private|access)keys?$/;

/** Whether a header, field or variable of this name is likely to hold a credential. */
export function isSecretName(name: string): boolean {
  // In capitals it is the shell's working directory.
  if (name === 'pwd') return true;
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/[^a-z\d]+/gi, '_');
  return SECRET_WORD.test(words.toLowerCase().replace(/_$/, ''));
}
