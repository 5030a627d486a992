import { t } from "@vscode/l10n";
import { checkMagnitude, checkSize, miscounted } from "../../problems/counts";
import { excerpt, NumberList, Rows } from "../../problems/rows";
import { checkMatrixSize, takeDistances } from "../../problems/tsp/input";
import { describeCities } from "../../problems/tsp/instance";
import { UserError } from "../../model/user-error";

export interface Setting {
  /** Its first word, in upper case. */
  readonly value: string;
  readonly line: number;
}

interface NodeSection {
  /** id x y z line, for each row. */
  readonly rows: NumberList;
  /** Of its rows: 2 or 3, or 0 before the first. */
  dimensions: number;
}

/** A TSPLIB file taken apart, with nothing yet made of it. */
export interface TsplibParts {
  readonly settings: Map<string, Setting>;
  readonly nodes: Map<string, NodeSection>;
  readonly distances: NumberList;
  readonly lastLine: number;
}

const settingNames = ["TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT"];

function otherProblem(kind: string): string {
  if (kind === "TOUR") return t("This is a tour, which is an answer, not an instance.");
  return t("This is {kind}, another problem than the symmetric TSP.", { kind: excerpt(kind) });
}

function takeNode(rows: Rows, section: NodeSection): void {
  // Some writers close this section as a tour is closed.
  if (rows.numbers.length === 1 && rows.numbers.values[0] === -1 && rows.stray === "") return;
  section.dimensions ||= rows.numbers.length === 4 ? 3 : 2;
  const solid = section.dimensions === 3;
  const values = rows.expect(section.dimensions + 1, solid ? "id x y z" : "id x y");
  section.rows.push(values[0]);
  section.rows.push(checkMagnitude(values[1], rows));
  section.rows.push(checkMagnitude(values[2], rows));
  section.rows.push(solid ? checkMagnitude(values[3], rows) : 0);
  section.rows.push(rows.line);
}

function takeSetting(rows: Rows, key: string, value: string, settings: Map<string, Setting>): void {
  const { line } = rows;
  if (value === "") return;
  if (key === "TYPE" && value !== "TSP" && value !== "STSP") throw rows.refuse(otherProblem(value));
  if (key === "DIMENSION") {
    if (!/^\d+(\.0*)?$/.test(value)) throw rows.unexpected("DIMENSION: n");
    checkSize(Number(value), line);
  }
  if ((settings.get(key)?.value ?? value) !== value) {
    throw rows.refuse(t("{key} is given twice, with different values.", { key }));
  }
  settings.set(key, { value, line });
  const [size, type] = [settings.get("DIMENSION"), settings.get("EDGE_WEIGHT_TYPE")];
  if (size && type?.value === "EXPLICIT") checkMatrixSize(Number(size.value), size.line);
}

export function splitTsplib(text: string): TsplibParts {
  const rows = new Rows(text);
  const settings = new Map<string, Setting>();
  const nodes = new Map<string, NodeSection>();
  const distances = new NumberList();
  let take: (() => void) | undefined;
  while (rows.next()) {
    if (rows.word === "" && take) {
      take();
      continue;
    }
    const words = rows.content().toUpperCase();
    const [key, value = ""] = words.split(/[\s:=#]+/, 2);
    if (key === "EOF" || (key === "END" && take)) break;
    if (key === "FIXED_EDGES_SECTION" || key === "FIXED_EDGES") {
      throw rows.refuse(t("This instance has fixed edges, which makes it another problem."));
    }
    if (key === "DEMAND_SECTION" || key === "DEPOT_SECTION")
      throw rows.refuse(otherProblem("CVRP"));
    if (key === "TOUR_SECTION") throw rows.refuse(otherProblem("TOUR"));
    if (settingNames.includes(key)) takeSetting(rows, key, value, settings);
    else if (key === "NODE_COORD_SECTION" || key === "DISPLAY_DATA_SECTION") {
      const section = nodes.get(key) ?? { rows: new NumberList(), dimensions: 0 };
      nodes.set(key, section);
      take = () => takeNode(rows, section);
    } else if (key === "EDGE_WEIGHT_SECTION") take = () => takeDistances(rows, distances);
    else if (key.endsWith("_SECTION")) {
      throw rows.refuse(t("{key} is not part of a symmetric TSP.", { key: excerpt(key) }));
    } else if (rows.word === "" && rows.stray === "") throw rows.unexpected("NODE_COORD_SECTION");
    else if (take && !/^(COMMENT|NAME|\w+_TYPE)$/.test(key)) take();
  }
  return { settings, nodes, distances, lastLine: rows.line };
}

/** x, y and z by city. Ids count from 1, or from 0 where there is a city 0, in any order. */
export function placeNodes({ rows }: NodeSection, dimension: Setting): Float64Array[] {
  const size = Number(dimension.value);
  const { values, length } = rows;
  if (length !== 5 * size) throw miscounted(describeCities, size, length / 5, dimension.line);
  let first = 1;
  for (let at = 0; at < length; at += 5) if (values[at] === 0) first = 0;
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(size));
  const seen = new Uint8Array(size);
  for (let at = 0; at < length; at += 5) {
    const id = values[at];
    const city = id - first;
    if (!Number.isInteger(city) || city < 0 || city >= size || seen[city]) {
      const reason = t(
        "The cities must be numbered {first} to {last}, each once, but here is {id}.",
        {
          first,
          last: first + size - 1,
          id,
        },
      );
      throw new UserError(reason, { line: values[at + 4] });
    }
    seen[city] = 1;
    x[city] = values[at + 1];
    y[city] = values[at + 2];
    z[city] = values[at + 3];
  }
  return [x, y, z];
}
