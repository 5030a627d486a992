import { t } from "@vscode/l10n";
import type { Definition, Mistake } from "../../rule/rule";
import { mistakenRule } from "../../rule/mistakes";
import { falling } from "../../rule/turns";
import type { PackingInstance } from "../instance";
import { bestFitDefinition } from "./best-fit";
import { bottomLeftStrip, cornerStrip, leftBottomStrip, skylineStrip } from "./bottom-left";
import {
  inputOrder,
  largestFirst,
  packingDefinition,
  tallestFirst,
  type Sorting,
} from "./definition";
import { Levels, type Fit } from "./levels";

type Method = (sorting: Sorting) => Definition<PackingInstance, unknown>;
type Known = Mistake<PackingInstance>;

function inLevels(...fits: Fit[]): Method {
  const strips = fits.map((fit) => (instance: PackingInstance) => new Levels(instance, fit));
  return (sorting) =>
    fits[0] === "best" ? bestFitDefinition(sorting) : packingDefinition(sorting, ...strips);
}

function wrongOrders(method: Method, right: Sorting): Known[] {
  const orders: [string, () => string, Sorting][] = [
    ["unsorted", () => t("This is what taking the items in input order gives."), inputOrder],
    ["by-height", () => t("This is what sorting by height gives."), tallestFirst],
    ["by-width", () => t("This is what sorting by width gives."), ({ widths }) => falling(widths)],
    ["by-area", () => t("This is what sorting by area gives."), largestFirst],
    [
      "sorted-backwards",
      () => t("This is what taking the items in the opposite order gives."),
      (instance) => falling(right(instance)),
    ],
  ];
  return orders
    .filter(([, , sorting]) => sorting !== right)
    .map(([id, message, sorting]) => mistakenRule(id, message, method(sorting)));
}

/** With whole sizes, refusing an exact fit is the same as having a strip narrower by 1. */
function exactFitRefused(rule: Definition<PackingInstance, unknown>): Known {
  const mistake = mistakenRule(
    "exact-fit-refused",
    () =>
      t(
        "This is what you get if an item that would just reach the right wall counts as not fitting.",
      ),
    rule,
  );
  return {
    ...mistake,
    gives: (instance, answer) => mistake.gives({ ...instance, width: instance.width - 1 }, answer),
  };
}

export function levelMistakes(fit: Fit, sorting: Sorting): Known[] {
  const method = fit === "next" ? inLevels("next", "growing") : inLevels(fit);
  const fits: [Fit, () => string][] = [
    ["next", () => t("This is what next fit gives, which tries only the newest level.")],
    ["first", () => t("This is what first fit gives, which takes the lowest level with room.")],
    ["best", () => t("This is what best fit gives, which takes the tightest level with room.")],
    ["worst", () => t("This is what taking the level with the most room gives.")],
    ["last", () => t("This is what taking the highest level with room gives.")],
  ];
  return [
    exactFitRefused(method(sorting)),
    ...wrongOrders(method, sorting),
    ...fits
      .filter(([other]) => other !== fit)
      .map(([other, message]) => mistakenRule(`${other}-fit`, message, inLevels(other)(sorting))),
  ];
}

export function bottomLeftMistakes(sorting: Sorting): Known[] {
  const method: Method = (order) => packingDefinition(order, bottomLeftStrip);
  return [
    exactFitRefused(method(sorting)),
    ...wrongOrders(method, sorting),
    mistakenRule(
      "holes-ignored",
      () => t("This is what you get if an item never goes into a hole under another one."),
      packingDefinition(sorting, skylineStrip),
    ),
    mistakenRule(
      "corners-only",
      () =>
        t(
          "This is what trying only the corners of placed items gives. A candidate may take its x from one item and its y from another.",
        ),
      { ...packingDefinition(sorting, cornerStrip), affordable: ({ size }) => size <= 500 },
    ),
    mistakenRule(
      "leftmost-first",
      () => t("This is what choosing the leftmost place before the lowest gives."),
      packingDefinition(sorting, leftBottomStrip),
    ),
  ];
}
