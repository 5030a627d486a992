import { examineSystem } from "../run/doctor";
import { course } from "./course";
import * as debugging from "./debugging";
import * as experiments from "./experiments";
import * as grading from "./grading";
import { beginBuild } from "./head-start";
import * as history from "./history";
import * as instances from "./instances";
import { pastRun, view } from "./kept-runs";
import * as lab from "./lab";
import { labReport } from "./lab-report";
import * as packs from "./packs";
import * as pictures from "./pictures";
import * as runs from "./runs";

/** Everything the extension may ask of the engine. Each takes its arguments and a `Job`. */
export const calls = {
  course,
  beginBuild,
  pastRun,
  view,
  labReport,
  doctor: examineSystem,
  ...debugging,
  ...experiments,
  ...grading,
  ...history,
  ...instances,
  ...lab,
  ...packs,
  ...pictures,
  ...runs,
};
