const isSpace = (character: string): boolean => character <= ' ' || character === '\ufeff';

/**
 * The words of an RSF header or a parameter file. Double quotes protect spaces and are removed; one that is left
 * open, as in a history line, closes at the end of its line. With `comments`, a word that starts with # ends its line.
 */
export function* wordsOf(text: string, { comments = false } = {}): Generator<string> {
  let at = 0;
  while (at < text.length) {
    if (isSpace(text[at])) {
      at++;
      continue;
    }
    const start = at;
    const isComment = comments && text[at] === '#';
    let quoted = false;
    for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
      if (text[at] === '"') quoted = !quoted;
      else if (!quoted && !isComment && isSpace(text[at])) break;
    }
    if (!isComment) yield text.slice(start, at).replaceAll('"', '');
  }
}

/** `n1=500` gives its name and value; a word with no name before an = gives nothing. */
export function splitAssignment(word: string): [name: string, value: string] | undefined {
  const equals = word.indexOf('=');
  return equals > 0 ? [word.slice(0, equals), word.slice(equals + 1)] : undefined;
}
