// Playwright on the real editor. A start is slow, so many groups of tests share one.
// Each group also runs alone, with --grep; within a group, the tests build on each other.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { algolab } from "../support/algolab";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { useWorkbench } from "./harness/workbench";
import { describeCourseWork } from "./ui/course-work";
import { describeDiagnosis } from "./ui/diagnosis";
import { describeExperiments } from "./ui/experiments";
import { describeFirstMinutes } from "./ui/first-minutes";
import { describeHistory } from "./ui/history";
import { describeInstances } from "./ui/instances";
import { describeJapanese } from "./ui/japanese";
import { describeLiveView } from "./ui/live-view";
import { describeTeaching } from "./ui/teaching";
import { describeTestExplorer } from "./ui/test-explorer";

/** packing/nf has failed and then passed; packing/nfdh has only failed. */
async function labUnderWay() {
  const folder = scratch();
  for (const exercise of ["packing/nf", "packing/nfdh"]) {
    await algolab(["new", exercise, join(folder, exercise), "--lang", "c"]);
    await algolab(["run", join(folder, exercise)]);
  }
  writeFileSync(join(folder, "packing/nf/solver.c"), modelSolution("packing/nf"));
  await algolab(["run", join(folder, "packing/nf")]);
  return { folder, settings: { "algolab.language": "c", "algolab.labFolder": folder } };
}

describe("In the real editor", function () {
  this.timeout(600_000);

  describe("a new student", () => describeFirstMinutes(useWorkbench()));

  describe("a student", () => {
    const editor = useWorkbench(labUnderWay);
    describeHistory(editor);
    describeTestExplorer(editor);
    describeDiagnosis(editor);
    describeInstances(editor);
    describeCourseWork(editor);
    describeLiveView(editor);
    describeExperiments(editor);
    describeTeaching(editor);
  });

  describeJapanese();
});
