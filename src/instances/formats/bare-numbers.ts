import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { firstRow, Miscount } from "../../problems/counts";
import { problems } from "../../problems/registry";
import { excerpt, Rows } from "../../problems/rows";
import { readTspInput } from "../../problems/tsp/input";
import { metrics } from "../../problems/tsp/instance";
import { layouts, type Layout } from "./layouts";
import type { FormatReading } from "./reading";

interface Misfit {
  readonly layout: Layout;
  readonly error: UserError;
}

/** The first numbers of the first lines, which are enough to rule out most layouts. */
function opening(text: string): number[][] {
  const rows = new Rows(text);
  const lines = [];
  while (lines.length < 3 && rows.next()) {
    if (rows.word !== "point") lines.push([...rows.numbers.view().subarray(0, 100)]);
  }
  return lines;
}

function countLines(text: string): number {
  let count = 0;
  for (const rows = new Rows(text); rows.next();) if (rows.word !== "point") count++;
  return count;
}

function fieldCount(shape: string): number {
  return shape.split(" ").length;
}

function headerSuits({ header }: Layout, lines: number[][]): boolean {
  return header.every((shape, index) => lines.at(index)?.length === fieldCount(shape));
}

function rowSuits({ header, row, suits }: Layout, lines: number[][]): boolean {
  const length = lines.at(header.length)?.length;
  return length === undefined || (suits?.(length) ?? length === fieldCount(row));
}

function announcedRows({ header }: Layout, lines: number[][]): number {
  const fields = header.flatMap((shape) => shape.split(" "));
  return lines.flat()[Math.max(fields.indexOf("n"), fields.indexOf("m"))];
}

function attempt(
  candidates: readonly Layout[],
  text: string,
  certain: boolean,
): { fits: FormatReading[]; misfits: Misfit[] } {
  const fits: FormatReading[] = [];
  const misfits = [];
  for (const layout of candidates) {
    if (layout.lastResort && fits.some((fit) => fit.instance.problem === layout.problem)) continue;
    try {
      fits.push({ ...layout.read(text, certain), format: layout.id });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      misfits.push({ layout, error });
    }
  }
  return { fits, misfits };
}

/** Several layouts may fit, as long as they give the same instance. */
function agreed(fits: readonly FormatReading[]): FormatReading {
  if (fits.length === 1) return fits[0];
  const inputs = fits.map(({ instance }) =>
    problems
      .map((problem) => problem.id === instance.problem && problem.writeInput(instance))
      .join(),
  );
  if (new Set(inputs).size === 1) return fits[0];
  const owners = fits.map(({ instance }) => instance.problem);
  const [first, second] =
    owners[0] === owners[1]
      ? fits.map(({ format }) => `--layout ${format}`)
      : owners.map((owner) => `--problem ${owner}`);
  throw new UserError(
    t("The file can be read in two ways. Give {first} or {second}.", { first, second }),
  );
}

/** The layout that the file most likely means: its count is right, or else its rows are. */
function likeliest(misfits: readonly Misfit[], lines: number[][], total: number): Misfit {
  const distance = ({ layout, error }: Misfit): number => {
    const [announced, listed] = [announcedRows(layout, lines), total - layout.header.length];
    if (announced === listed) return 0;
    // Files are cut off more often than they grow.
    const off = announced > listed ? 1 - listed / announced : 2 - (2 * announced) / listed;
    return (error instanceof Miscount ? 1 : 4) + (off || 0);
  };
  return misfits.reduce((best, misfit) => (distance(misfit) < distance(best) ? misfit : best));
}

/**
 * Rows with no header fit whatever is cut off, so they are read only where the first line cannot
 * be a header, or where the problem has no header of that shape.
 */
function headless(lines: number[][], misfits: Misfit[], problem?: string): Layout[] {
  const [first] = lines;
  const counts = Number.isInteger(first[0]) && first[0] > 0;
  return layouts.filter((layout) => {
    if (layout.header.length > 0 || !rowSuits(layout, lines)) return false;
    if (problem === undefined) return first.length === 3 || !counts;
    const plausible = misfits.some(({ error }) => error instanceof Miscount);
    return layout.problem === problem && (!plausible || !counts);
  });
}

function chosenLayout(id: string): Layout {
  const layout = layouts.find((layout) => layout.id === id);
  if (layout) return layout;
  const known = layouts.map((layout) => layout.id).join(", ");
  throw new UserError(
    t('There is no layout "{id}". The layouts are {known}.', { id: excerpt(id), known }),
  );
}

/** A file of nothing but numbers, whose layout is told by its shape and its count of rows. */
export function readBareNumbers(text: string, problem?: string, layout?: string): FormatReading {
  const rows = new Rows(text);
  firstRow(rows);
  if (
    metrics.some((metric) => metric === rows.stray.toLowerCase()) ||
    (problem === "tsp" && rows.stray)
  ) {
    return { instance: readTspInput(text), notes: [], format: "cities" };
  }
  if (layout !== undefined) {
    return { ...chosenLayout(layout).read(text, true), doubts: [], format: layout };
  }

  const lines = opening(text);
  const headed = layouts.filter((layout) => layout.header.length > 0 && headerSuits(layout, lines));
  const suiting = headed.filter((layout) => rowSuits(layout, lines));
  const isWanted = (layout: Layout): boolean => (problem ?? layout.problem) === layout.problem;
  const certain = problem !== undefined;
  const { fits, misfits } = attempt(suiting.filter(isWanted), text, certain);
  if (fits.length > 0) return agreed(fits);

  // Another problem's instance is returned as such, for the caller to refuse by name.
  const foreign = suiting.filter((layout) => !isWanted(layout));
  const other = attempt(foreign, text, false).fits.at(0);
  if (other) return other;

  const total = countLines(text);
  const likely = misfits.length > 0 ? likeliest(misfits, lines, total) : null;
  // An edge list often starts with "1 2", which announces no graph.
  const startsWithEdge = problem === "coloring" && lines[0][0] === 1;
  const counted =
    likely &&
    !startsWithEdge &&
    announcedRows(likely.layout, lines) === total - likely.layout.header.length;
  const bare = attempt(counted ? [] : headless(lines, misfits, problem), text, certain);
  if (bare.fits.length > 0) return agreed(bare.fits);
  const misfit =
    bare.misfits.at(0) ?? likely ?? attempt(headed.filter(isWanted), text, certain).misfits.at(0);
  if (!misfit) {
    throw rows.refuse(
      t('No instance format starts with a line like "{text}".', { text: rows.quote() }),
    );
  }
  if (certain || counted || lines[0].length !== 2 || lines.at(1)?.length !== 2) throw misfit.error;
  const hint = t("If the file has no header, give --layout points or --layout edges.");
  throw new UserError(`${misfit.error.reason} ${hint}`, misfit.error.place);
}
