import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

const space = 32;
const newline = 10;
const hash = 35;
const plus = 43;
const minus = 45;
const dot = 46;
const zero = 48;
/** Up to this many digits, dividing by a power of ten rounds as `Number` does. */
const exactDigits = 15;

/** Numbers gathered one by one, where their count is not known or not to be trusted. */
export class NumberList {
  /** Up to 8 numbers lie on V8's own heap, where they are quick to make. */
  values = new Float64Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  view(): Float64Array {
    return this.values.subarray(0, this.length);
  }

  copy(): Float64Array {
    return this.values.slice(0, this.length);
  }

  /** In long strides, since memory costs time only once it is written to. */
  private grow(): void {
    const grown = new Float64Array((this.length < 2 ** 20 ? 16 : 2) * this.length);
    grown.set(this.values);
    this.values = grown;
  }
}

/**
 * Walks over the lines of a text that are neither blank nor `#` comments. It makes no string for
 * a number, which is what keeps a file of a million lines quick.
 */
export class Rows {
  /** Counted from 1. */
  line = 0;
  /** The line's first field in lower case, unless that is a number. */
  word = "";
  /** The first later field that is no number; `numbers` stops before it. */
  stray = "";
  readonly numbers = new NumberList();
  private start = 0;
  private end = -1;
  private position = 0;
  /** Most lines that start with a word start with the same one as the line before. */
  private lastWord = { given: "", lower: "" };

  constructor(readonly text: string) {}

  next(): boolean {
    const { text, numbers } = this;
    do {
      if (this.end >= text.length - 1) return false;
      this.start = this.position = this.end + 1;
      this.line++;
      this.word = this.stray = "";
      numbers.length = 0;
      this.readFields();
      const end =
        text.charCodeAt(this.position) === newline
          ? this.position
          : text.indexOf("\n", this.position);
      this.end = end < 0 ? text.length : end;
    } while (numbers.length === 0 && this.word === "");
    return true;
  }

  content(): string {
    return this.text.slice(this.start, this.end).trim();
  }

  /** The text from this line on. */
  rest(): string {
    return this.text.slice(this.start);
  }

  /** The line, short and printable enough for a message. */
  quote(): string {
    return excerpt(this.content());
  }

  refuse(reason: string): UserError {
    return new UserError(reason, { line: this.line });
  }

  /** The line's numbers, which must be `count` and all that it holds; `shape` names them. */
  expect(count: number, shape: string): Float64Array {
    if (this.word !== "" || this.stray !== "" || this.numbers.length !== count) {
      throw this.unexpected(shape);
    }
    return this.numbers.values;
  }

  unexpected(shape: string): UserError {
    const text = this.quote();
    return this.refuse(
      text.toLowerCase() === shape.toLowerCase()
        ? t('The heading "{text}" stands where numbers must. Delete it, or put # before it.', {
            text,
          })
        : t('This line should be "{shape}", but it is "{text}".', { shape, text }),
    );
  }

  private readFields(): void {
    const { text, numbers } = this;
    let at = this.position;
    while (at < text.length) {
      let code = text.charCodeAt(at);
      if (code === newline || code === hash) break;
      if (isBlank(code)) {
        at++;
        continue;
      }
      const from = at;
      const negative = code === minus;
      if (negative || code === plus) at++;
      let mantissa = 0;
      let digits = 0;
      let scale = 0;
      let simple = true;
      for (; at < text.length; at++) {
        code = text.charCodeAt(at);
        if (code >= zero && code <= zero + 9) {
          mantissa = mantissa * 10 + (code - zero);
          digits++;
          scale *= 10;
        } else if (code === dot && scale === 0) scale = 1;
        else if (isBlank(code) || code === hash) break;
        else simple = false;
      }
      if (simple && digits > 0 && digits <= exactDigits) {
        const value = scale > 1 ? mantissa / scale : mantissa;
        numbers.push(negative ? 0 - value : value);
      } else if (!this.takeField(text.slice(from, at), digits > 0)) break;
    }
    this.position = at;
  }

  /** Says whether the line's numbers may go on after this field. */
  private takeField(field: string, hasDigits: boolean): boolean {
    const value = hasDigits && /^[-+.\de]+$/i.test(field) ? Number(field) : NaN;
    if (Number.isFinite(value)) this.numbers.push(value + 0);
    else if (this.word === "" && this.numbers.length === 0) this.word = this.inLowerCase(field);
    else this.stray = field;
    return this.stray === "";
  }

  private inLowerCase(given: string): string {
    if (given !== this.lastWord.given) this.lastWord = { given, lower: given.toLowerCase() };
    return this.lastWord.lower;
  }
}

/** White space, with the Ctrl-Z that ends old DOS files. */
function isBlank(code: number): boolean {
  return code === space || (code >= 9 && code <= 13) || code === 26;
}

export function excerpt(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return short.replace(/\s+/g, " ").replace(/\p{C}/gu, "\ufffd");
}
