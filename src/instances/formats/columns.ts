import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { NumberList } from "../../problems/rows";
import { EdgeList } from "./graph";
import { ItemList } from "./items";
import { citiesReading } from "./layouts";
import { withNotes, type Reading } from "./reading";
import { eachRow, placeOf, type Heading } from "./table";

function readItems(text: string, heading: Heading): Reading {
  const counted = placeOf(heading, "copies") >= 0;
  // The first row gives the strip; later ones may repeat it.
  const strips: ItemList[] = [];
  const notes = eachRow(text, heading, (row) => {
    const { line } = row;
    if (strips.length === 0) {
      if (placeOf(heading, "strip") < 0) {
        const reason = t('The width of the strip is missing. Give it in a column "StripWidth".');
        throw new UserError(reason, { line: heading.line });
      }
      strips.push(new ItemList(row.number("strip"), line));
    }
    const [items] = strips;
    if (row.has("strip") && row.number("strip") !== items.width) {
      throw new UserError(t("The strip is given two different widths."), { line });
    }
    items.add(row.number("width"), row.number("height"), counted ? row.number("copies") : 1, line);
  });
  return withNotes(strips[0].finish(), notes);
}

/** A table from a spreadsheet. Columns that the problem does not use are ignored. */
export function readColumns(text: string, heading: Heading): Reading {
  if (heading.problem === "packing") return readItems(text, heading);
  if (heading.problem === "coloring") {
    const edges = new EdgeList();
    const notes = eachRow(text, heading, (row) => edges.add(row.number("u"), row.number("v"), row));
    return withNotes(edges.finish(), notes);
  }
  const [x, y] = [new NumberList(), new NumberList()];
  const notes = eachRow(text, heading, (row) => {
    x.push(row.number("x"));
    y.push(row.number("y"));
  });
  return withNotes(citiesReading(x.copy(), y.copy()), notes);
}
