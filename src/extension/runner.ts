import { t } from "@vscode/l10n";
import { relative, sep } from "node:path";
import * as vscode from "vscode";
import { Cancelled, type Engine } from "../engine/client";
import type { RunNews } from "../model/protocol";
import type { BuildReport } from "../model/report";
import { UserError } from "../model/user-error";
import { notify, setContext } from "./commands";
import { exerciseFolderOf, type Course } from "./course";
import { SourceProblems } from "./diagnostics";
import { requireTrust } from "./trust";

export interface RunWish {
  readonly folder: string;
  /** Names of the cases to run; by default all. */
  readonly only?: readonly string[];
  readonly signal?: AbortSignal;
}

export interface StartedRun extends RunWish {
  /** Names the run in the engine, for as long as the engine keeps it. */
  readonly key: string;
  readonly title: string;
  readonly onNews: vscode.Event<readonly RunNews[]>;
  readonly onEnd: vscode.Event<Ending>;
}

export interface Ending {
  /** The run's id in the history. */
  readonly entry?: string | null;
  /** What ended the run early. */
  readonly error?: unknown;
}

function dirtyIn(folder: string): vscode.TextDocument[] {
  return vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && exerciseFolderOf(uri) === folder,
  );
}

/** Runs one exercise at a time: a new run stops the one before it. */
export class Runner implements vscode.Disposable {
  private readonly started = new vscode.EventEmitter<StartedRun>();
  private readonly progressed = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  readonly onDidProgress = this.progressed.event;
  /** `total` is 0 during the build. */
  progress: { readonly done: number; readonly total: number } | null = null;
  /** True while files are saved for a run, which is no reason to start another. */
  saving = false;
  private current: AbortController | null = null;
  private count = 0;
  private readonly problems = new SourceProblems();

  constructor(
    private readonly engine: Engine,
    private readonly course: Course,
  ) {}

  async run(wish: RunWish): Promise<boolean> {
    requireTrust();
    const { folder, only } = wish;
    this.stop();
    const controller = (this.current = new AbortController());
    const signal = AbortSignal.any([controller.signal, ...(wish.signal ? [wish.signal] : [])]);
    const key = `run-${Date.now()}-${++this.count}`;
    this.beginBuild(folder, key, signal);
    const [title] = await Promise.all([this.course.titleOf(folder), this.save(folder)]);
    if (signal.aborted) throw new Cancelled();

    const news = new vscode.EventEmitter<readonly RunNews[]>();
    const ended = new vscode.EventEmitter<Ending>();
    news.event(this.follower(folder));
    this.started.fire({ ...wish, key, title, onNews: news.event, onEnd: ended.event });
    try {
      const onEvent = (event: readonly RunNews[]): void => news.fire(event);
      const result = await this.engine.call("run", { folder, only, key }, { signal, onEvent });
      this.course.update(folder, result.standing);
      if (result.warning) notify("warning", result.warning);
      ended.fire({ entry: result.entry });
      return result.passed;
    } catch (error) {
      ended.fire({ error });
      throw error;
    } finally {
      news.dispose();
      ended.dispose();
      if (this.current === controller) {
        this.current = null;
        this.report(null);
      }
    }
  }

  stop(): void {
    this.current?.abort();
  }

  async save(folder: string): Promise<void> {
    const dirty = dirtyIn(folder);
    this.saving = true;
    const saves = dirty.map(async (document) => document.save());
    const saved = await Promise.all(saves).finally(() => (this.saving = false));
    const unsaved = dirty.find(({ isDirty }, index) => isDirty && !saved[index]);
    if (unsaved)
      throw new UserError(t("This file could not be saved."), { file: unsaved.fileName });
  }

  showBuild(folder: string, { sourceMessages }: BuildReport): void {
    this.problems.clear(folder);
    this.problems.add(folder, sourceMessages);
  }

  dispose(): void {
    this.stop();
    vscode.Disposable.from(this.started, this.progressed, this.problems).dispose();
  }

  private beginBuild(folder: string, key: string, signal: AbortSignal): void {
    const unsaved = dirtyIn(folder).map((document) => ({
      path: relative(folder, document.fileName).replaceAll(sep, "/"),
      bytes: Buffer.from(document.getText()),
    }));
    if (unsaved.length === 0) return;
    // Whatever goes wrong here does so again in the run, which reports it.
    this.engine.call("beginBuild", { folder, key, unsaved }, { signal }).catch(() => undefined);
  }

  private report(progress: Runner["progress"]): void {
    if (!this.progress !== !progress) setContext("running", progress !== null);
    this.progress = progress;
    this.progressed.fire();
  }

  /** Keeps the progress and the Problems panel up with a run. */
  private follower(folder: string): (bundle: readonly RunNews[]) => void {
    const done = new Set<number>();
    let [planned, total] = [0, 0];
    this.report({ done: 0, total });
    return (bundle) => {
      for (const news of bundle) {
        if (news.kind === "planned") planned = news.cases.length;
        if (news.kind === "built") {
          this.showBuild(folder, news.build);
          total = planned;
        }
        if (news.kind === "judged") {
          this.problems.add(folder, news.report.sourceMessages);
          done.add(news.index);
        }
      }
      this.report({ done: done.size, total });
    };
  }
}
