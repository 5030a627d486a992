import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";

/** A student as the LMS lists them. */
export interface Enrolled {
  readonly id: string;
  readonly name: string;
  /** Login, e-mail address and student number: what an instructor may name a folder by. */
  readonly aliases: readonly string[];
  /** Moodle names a group's submission after the group. */
  readonly group: string | null;
}

export interface Mark {
  /** From 0 to 1; the LMS's own maximum scales it. */
  readonly share: number;
  readonly comment: string;
}

/** The file that an LMS gave out and takes back. */
export interface Worksheet {
  readonly lms: "moodle" | "canvas";
  readonly enrolled: readonly Enrolled[];
  readonly warning?: string;
  /** The rows to upload. A student without a mark keeps what the LMS has. */
  fill(markOf: (id: string) => Mark | undefined): string[][];
}

export function plain(text: string): string {
  return text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** Reads a maximum such as `100.00`, `100,00` or `1,000.00`, and writes grades like it. */
export function readMaximum(cell: string): ((share: number) => string) | null {
  const match = /^(\d+|\d{1,3}(?:[., ]\d{3})+(?=[.,]\d\d$))(?:([.,])(\d+))?$/.exec(plain(cell));
  if (!match) return null;
  const [separator, decimals] = [match.at(2) ?? ".", match.at(3) ?? "0"];
  if (/^[1-9]$/.test(match[1]) && decimals.length === 3)
    throw new UserError(
      t("The maximum {cell} could have thousands or decimals. Write it with two decimals.", {
        cell,
      }),
    );
  const maximum = Number(`${match[1].replace(/\D/g, "")}.${decimals}`);
  return (share) => (share * maximum).toFixed(2).replace(".", separator);
}
