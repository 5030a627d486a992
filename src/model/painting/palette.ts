import type { Role } from "../scene";

export interface Palette {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  /** Around coloured shapes. */
  readonly outline: string;
  readonly roles: Readonly<Record<Role, string>>;
  /** For the points and the rectangles of a layer with `colors`. */
  readonly pointFills: readonly string[];
  readonly rectangleFills: readonly string[];
  /** For the lines of a plot. */
  readonly series: readonly string[];
  /** How much of the background is laid over what is not a violation. */
  readonly fading: number;
}

/** Text on a coloured point, which is light in every theme. */
export const pointInk = "#14181d";

/** Neighbours in this order differ most, since a colouring uses the first few. */
const hues = [
  "#6fb1f2",
  "#f9b45f",
  "#77cf8d",
  "#f297b8",
  "#b69cf0",
  "#ecdc66",
  "#62d0d0",
  "#c9a284",
  "#b5d96a",
  "#f5957d",
  "#a3b3c6",
  "#dd9be6",
];

function mix(color: string, other: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) =>
    Math.round((1 - share) * channel(color, at) + share * channel(other, at)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

export function paletteOf(dark: boolean, highContrast = false): Palette {
  const shaded = (other: string, share: number): string[] =>
    hues.map((hue) => mix(hue, other, share));
  const pointFills = [...hues, ...shaded("#ffffff", 0.55), ...shaded("#000000", 0.2)];
  const fading = highContrast ? 0.45 : 0.6;
  if (dark) {
    const [text, muted] = highContrast ? ["#ffffff", "#e6e6e6"] : ["#e6e9ed", "#a7afba"];
    return {
      background: highContrast ? "#000000" : "#1f1f1f",
      text,
      muted,
      outline: highContrast ? text : "#14171b",
      roles: {
        guide: highContrast ? muted : "#8d97a5",
        solution: highContrast ? "#8fd0ff" : "#5fa8f5",
        pending: highContrast ? "#bdbdbd" : "#7d8590",
        considered: "#c9a4ff",
        made: "#ffa53d",
        allowed: "#4fdc8b",
        violation: "#ff6b66",
      },
      pointFills,
      series: hues,
      rectangleFills: shaded("#1d2533", 0.5),
      fading,
    };
  }
  const [text, muted] = highContrast ? ["#000000", "#1f1f1f"] : ["#1f2328", "#57606a"];
  return {
    background: "#ffffff",
    text,
    muted,
    outline: highContrast ? text : "#4b5563",
    roles: {
      guide: highContrast ? muted : "#6e7a89",
      solution: highContrast ? "#0f4a85" : "#2372cf",
      pending: highContrast ? "#5c5c5c" : "#949da8",
      considered: "#8250df",
      made: "#d45d00",
      allowed: "#0f8743",
      violation: "#d6202f",
    },
    pointFills,
    series: [
      "#0072b2",
      "#d55e00",
      "#009e73",
      "#b5589b",
      "#b8860b",
      "#3fa3d9",
      "#6f4ec9",
      "#59636e",
    ],
    rectangleFills: shaded("#ffffff", 0.42),
    fading,
  };
}
