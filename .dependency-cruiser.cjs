/** The folders of src/, each of which may import only those before it. */
const layers = [
  "model",
  "problems",
  "search",
  "files",
  "instances",
  "packs",
  "lab",
  "run",
  "judge",
  "pages",
  "authoring",
  "cluster",
  "experiments",
  "grading",
  "engine",
  "cli",
  "extension",
];
const pure = "^src/(model|problems|search)/";
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    forbid("no-cycle", {}, { circular: true }),
    ...layers
      .slice(0, -1)
      .map((layer, index) =>
        forbid(
          `${layer}-imports-only-earlier-layers`,
          { path: `^src/${layer}/` },
          { path: `^(webview|src/(scripts|${layers.slice(index + 1).join("|")}))/` },
        ),
      ),
    forbid(
      "pure-code-has-no-node-api",
      { path: [pure, "^webview/"] },
      { dependencyTypes: ["core"] },
    ),
    forbid("webview-shares-only-the-model", { path: "^webview/" }, { path: "^src/(?!model/)" }),
    forbid(
      "only-the-extension-imports-vscode",
      { pathNot: "^src/extension/" },
      { path: "^vscode$|@types/vscode" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
    },
  },
};
