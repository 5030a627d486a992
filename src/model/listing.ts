import type { RunListing, RunNews } from "./protocol";

export function startedListing(key: string, title: string): RunListing {
  return { key, title, state: "running", message: null, subject: null, build: null, cases: [] };
}

/** The viewer and its host both follow a run with this, so a reloaded viewer misses nothing. */
export function withNews(run: RunListing, news: RunNews): RunListing {
  switch (news.kind) {
    case "planned": {
      const cases = news.cases.map(({ name, size }) => ({ name, size, report: null, updates: 0 }));
      return { ...run, subject: news.subject, cases };
    }
    case "built":
      return { ...run, build: news.build };
    case "progress":
    case "judged": {
      const listed = run.cases[news.index];
      const change =
        news.kind === "judged" ? { report: news.report } : { updates: listed.updates + 1 };
      return { ...run, cases: run.cases.with(news.index, { ...listed, ...change }) };
    }
    case "ended":
      return { ...run, state: news.state, message: news.message ?? null };
  }
}
