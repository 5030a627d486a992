// Builds from a copy of the sources, so that saving a file meanwhile cannot spoil a build or a run.
import { digestOf } from "../files/tree";
import type { SourceFile } from "../lab/source-files";
import type { BuildReport } from "../model/report";
import { findBuild, keepBuild, openBuild, writeFiles } from "./build-store";
import { discard } from "./cache";
import { compile } from "./compile";
import type { Plan } from "./languages/plan";
import { compilerMessages } from "./messages/compiler";
import { fileResolver } from "./messages/text";
import { confinedSite } from "./sandbox";
import { localSite, type Folders, type Isolation, type Site } from "./site";

export interface CopyRequest extends Folders {
  readonly signal?: AbortSignal;
  readonly isolation?: Isolation;
}

export interface Sources {
  readonly copied: readonly SourceFile[];
  /** Read by the compiler where they are. */
  readonly included: readonly SourceFile[];
}

export interface CopyBuild {
  readonly report: BuildReport;
  readonly digest: string;
  readonly site: Site;
}

async function siteFor(request: CopyRequest, path: string, plan: Plan): Promise<Site> {
  const { isolation } = request;
  return isolation ? confinedSite(isolation, path, plan) : localSite(request, path, plan.env);
}

export async function buildCopy(
  request: CopyRequest,
  plan: Plan,
  { copied, included }: Sources,
): Promise<CopyBuild> {
  const files = [...copied, ...plan.runtime];
  const digest = digestOf(
    JSON.stringify([plan.version, plan.steps, plan.start(""), request.isolation]),
    ...[...files, ...included].flatMap(({ path, bytes }) => [path, bytes]),
  );
  const outcome = (site: Site, ok: boolean, log: string): CopyBuild => {
    const resolve = fileResolver(
      copied.map(({ path }) => path),
      site.built,
    );
    return {
      digest,
      site,
      report: { ok, log, sourceMessages: compilerMessages(log, resolve, copied) },
    };
  };
  const stored = findBuild(request.buildFolder, digest);
  if (stored) return outcome(await siteFor(request, stored.path, plan), true, stored.log);

  const path = openBuild(request.buildFolder, digest);
  try {
    writeFiles(path, files);
    const site = await siteFor(request, path, plan);
    const { ok, log } = await compile(site, plan.steps, request.signal);
    if (ok) keepBuild({ path, log });
    else discard(path);
    return outcome(site, ok, log);
  } catch (error) {
    discard(path);
    throw error;
  }
}
