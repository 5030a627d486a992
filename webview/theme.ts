import { createContext } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import { paletteOf, type Palette } from "../src/model/painting/palette";

const queries = [
  "(prefers-color-scheme: dark)",
  "(prefers-contrast: more)",
  "(forced-colors: active)",
];

/** The editor's theme, or outside it the system's. Also tells the stylesheet. */
function readPalette(): Palette {
  const { body, documentElement: root } = document;
  const kind = body.dataset.vscodeThemeKind;
  const [prefersDark, prefersContrast, forced] = queries.map((query) => matchMedia(query).matches);
  const dark = kind ? !kind.endsWith("light") : prefersDark;
  const highContrast = kind ? kind.includes("high-contrast") : prefersContrast || forced;
  root.classList.toggle("dark", dark);
  root.classList.toggle("high-contrast", highContrast);
  const palette = paletteOf(dark, highContrast);
  for (const [role, color] of Object.entries(palette.roles)) {
    body.style.setProperty(`--${role}`, color);
  }
  const background = getComputedStyle(root).getPropertyValue("--vscode-editor-background").trim();
  return background === "" ? palette : { ...palette, background };
}

export function useTheme(): Palette {
  const [palette, setPalette] = useState(readPalette);
  useLayoutEffect(() => {
    const update = (): void => setPalette(readPalette());
    for (const query of queries) matchMedia(query).addEventListener("change", update);
    const observer = new MutationObserver(update);
    observer.observe(document.body, { attributeFilter: ["class", "data-vscode-theme-kind"] });
    observer.observe(document.documentElement, { attributeFilter: ["style"] });
  }, []);
  return palette;
}

export const Theme = createContext(paletteOf(false));

export function usePalette(): Palette {
  return useContext(Theme);
}

export function prefersStillness(): boolean {
  const asked = document.body.classList.contains("vscode-reduce-motion");
  return asked || matchMedia("(prefers-reduced-motion: reduce)").matches;
}
