/** A word with a digit in it, as `A1018`, `10.0.0.7:80` or a UUID; 8 hex letters and more; a mail address. */
const WORD = /[\w.:+-]+(?:@[\w-]+\.[\w.-]+)?/g;
const VARIES = /[\d@]|^[a-f]{8,}$/i;
/** The digits of `Http2Exception` or `S3Client/get` are part of a name. */
const NAME = /^(?:[a-z]\w*\.)*[A-Z][A-Za-z]*\d+[A-Z][a-z][A-Za-z]*:?$|(?:Exception|Error):?$/;

/** The text with each id and number replaced, so that texts which differ only in those are equal. */
export function withoutNumbers(
  text: string,
  replacement: (word: string) => string = () => '*',
): string {
  return text.replace(WORD, (found) => {
    const word = found.length > 300 ? found : found.replace(/[.:]+$/, '');
    const isKept = !VARIES.test(word) || (word.length < 300 && NAME.test(word));
    return isKept ? found : replacement(word) + found.slice(word.length);
  });
}
