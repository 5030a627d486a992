import { render, type VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { withNews } from "../src/model/listing";
import { setLocale } from "../src/model/locale";
import type { Screen, ToViewer } from "../src/model/protocol";
import { Offered } from "./controls/actions";
import { connect } from "./host/host";
import { RunScreen } from "./run/run-screen";
import { ComparisonScreen } from "./screens/comparison";
import { FileScreen } from "./screens/file";
import { GrowthScreen } from "./screens/growth";
import { SketchScreen } from "./screens/sketch";
import { TraceScreen } from "./screens/trace";
import { Theme, useTheme } from "./theme";
import "uplot/dist/uPlot.min.css";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/cases.css";
import "./styles/pictures.css";

/** `count` goes up each time that the host shows a screen, and not for news of a run. */
type Shown = Extract<ToViewer, { kind: "show" }> & { readonly count: number };

function ScreenView({ screen, count }: { screen: Screen; count: number }): VNode {
  const select = useMemo(
    () => ({ index: screen.kind === "run" ? screen.select : undefined }),
    [count],
  );
  switch (screen.kind) {
    case "run":
      return <RunScreen run={screen.run} select={select} />;
    case "trace":
      return <TraceScreen key={screen.title} runKey={screen.key} title={screen.title} />;
    case "comparison":
      return <ComparisonScreen key={count} {...screen} />;
    case "growth":
      return <GrowthScreen {...screen} />;
    case "picture":
      return <FileScreen key={screen.title} {...screen} />;
    case "sketch":
      return <SketchScreen key={screen.title + screen.shape} {...screen} />;
  }
}

function Viewer(): VNode | null {
  const palette = useTheme();
  const [shown, setShown] = useState<Shown | null>(null);
  useLayoutEffect(() => {
    connect((message) =>
      setShown((old) => {
        if (message.kind === "show") return { ...message, count: (old?.count ?? 0) + 1 };
        if (old?.screen.kind !== "run" || message.key !== old.screen.run.key) return old;
        return {
          ...old,
          screen: { ...old.screen, run: message.news.reduce(withNews, old.screen.run) },
        };
      }),
    );
  }, []);
  return (
    shown && (
      <Theme.Provider value={palette}>
        <Offered.Provider value={shown.actions}>
          <ScreenView screen={shown.screen} count={shown.count} />
        </Offered.Provider>
      </Theme.Provider>
    )
  );
}

setLocale(document.documentElement.lang === "ja" ? "ja" : "en", window.algolabTranslations);
render(<Viewer />, document.getElementById("viewer") ?? document.body);
