import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** A path among the public benchmark files, which lie beside the checkout and never in it. */
export function publicData(...parts) {
  return resolve(__dirname, "../../../shared/data", ...parts);
}

export function needsPublicData() {
  before(function () {
    if (existsSync(publicData())) return;
    console.log("    skipped: there are no public benchmark files in ../shared/data");
    this.skip();
  });
}
