import { realpathSync } from "node:fs";
import { join } from "node:path";
import { onWindows } from "../launch/launch";
import { MissingToolchain, type InstalledLanguage } from "./missing";
import { firstWorking, foldersLike, programsNamed, type Probe, type Tool } from "./search";

interface Toolchain {
  /** The environment variable that overrides the search. */
  readonly setting: string;
  readonly names: readonly string[];
  readonly usualFolders: () => string[];
  readonly probe: Probe;
}

/** An editor started from the Dock does not have these on its PATH. */
const macFolders = (): string[] =>
  process.platform === "darwin" ? ["/opt/homebrew/bin", "/usr/local/bin"] : [];

function compilerFolders(): string[] {
  if (!onWindows) return macFolders();
  const { SystemDrive = "C:", LOCALAPPDATA, USERPROFILE, ProgramData, ProgramFiles } = process.env;
  const drive = `${SystemDrive}\\`;
  return [
    ...["ucrt64", "mingw64", "clang64", "clangarm64"].flatMap((kind) =>
      foldersLike(drive, "msys64", kind, "bin"),
    ),
    ...["mingw64", "MinGW", "w64devkit", "TDM-GCC-64", "Strawberry\\c"].flatMap((name) =>
      foldersLike(drive, name, "bin"),
    ),
    ...foldersLike(
      LOCALAPPDATA,
      "Microsoft",
      "WinGet",
      "Packages",
      "BrechtSanders.WinLibs*",
      "mingw64",
      "bin",
    ),
    ...foldersLike(USERPROFILE, "scoop", "apps", "mingw*", "current", "bin"),
    ...foldersLike(ProgramData, "mingw64", "mingw64", "bin"),
    ...foldersLike(ProgramFiles, "CodeBlocks", "MinGW", "bin"),
    ...foldersLike(ProgramFiles, "mingw-w64", "*", "mingw64", "bin"),
  ];
}

function pythonFolders(): string[] {
  if (!onWindows) return macFolders();
  const { LOCALAPPDATA, USERPROFILE, ProgramFiles } = process.env;
  return [
    ...foldersLike(LOCALAPPDATA, "Programs", "Python", "Python3*"),
    ...foldersLike(ProgramFiles, "Python3*"),
    ...["anaconda3", "miniconda3"].flatMap((name) => foldersLike(USERPROFILE, name)),
  ];
}

function javaFolders(): string[] {
  return [
    ...foldersLike(process.env.JAVA_HOME, "bin"),
    ...["Eclipse Adoptium", "Java", "Microsoft"].flatMap((maker) =>
      foldersLike(process.env.ProgramFiles, maker, "jdk*", "bin"),
    ),
    ...foldersLike("/opt/homebrew/opt", "openjdk*", "bin"),
  ];
}

/** Asks for the macros, since macOS's `gcc` is clang and a compiler may lack its headers. */
function compilerProbe(language: string, header: string): Probe {
  return {
    args: ["-dM", "-E", "-include", header, "-x", language, "-"],
    read(output, path) {
      const macro = (name: string): string | undefined =>
        new RegExp(`^#define ${name} (\\d+)`, "m").exec(output)?.[1];
      // A clang that drives Microsoft's linker takes none of the flags used here.
      if (macro("_MSC_VER") !== undefined) return null;
      const [family, ...parts] =
        macro("__clang__") === undefined
          ? ["gcc", "__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"]
          : ["clang", "__clang_major__", "__clang_minor__", "__clang_patchlevel__"];
      return macro(parts[0]) === undefined
        ? null
        : { path, version: `${family} ${parts.map(macro).join(".")}` };
    },
  };
}

/** Finds the interpreter behind `py` or a version manager's shim, which would slow every run. */
const pythonProbe: Probe = {
  args: ["-X", "utf8", "-c", "import sys; print('Python', sys.version.split()[0], sys.executable)"],
  read(output) {
    const found = /^(Python 3\S*) (.+?)\r?$/m.exec(output);
    return found && { version: found[1], path: found[2] };
  },
};

const javaProbe: Probe = {
  args: ["-J-XshowSettings:properties", "-version"],
  read(output, path) {
    const version = /^javac (\S+)/m.exec(output)?.[1];
    if (version === undefined) return null;
    // The javac on PATH may be a stand-in with no java beside it.
    const home = /^\s*java\.home = (.+?)\r?$/m.exec(output)?.[1] ?? "";
    const [real = path] = programsNamed([join(home, "bin", "javac")]);
    return { version: `Java ${version}`, path: realpathSync(real) };
  },
};

function toolchain(language: InstalledLanguage): Toolchain {
  switch (language) {
    case "c":
      return {
        setting: "ALGOLAB_CC",
        names: ["gcc", "clang", "cc"],
        usualFolders: compilerFolders,
        probe: compilerProbe("c", "stdio.h"),
      };
    case "cpp":
      return {
        setting: "ALGOLAB_CXX",
        names: ["g++", "clang++", "c++"],
        usualFolders: compilerFolders,
        probe: compilerProbe("c++", "cstdio"),
      };
    case "python":
      return {
        setting: "ALGOLAB_PYTHON",
        names: onWindows ? ["python", "py", "python3"] : ["python3", "python"],
        usualFolders: pythonFolders,
        probe: pythonProbe,
      };
    case "java":
      return {
        setting: "ALGOLAB_JAVA_HOME",
        names: ["javac"],
        usualFolders: javaFolders,
        probe: javaProbe,
      };
  }
}

export type ToolFilter = (path: string) => boolean;

/** The compiler or interpreter, or else the error that says how to get one. */
export async function findToolchain(
  language: InstalledLanguage,
  usable: ToolFilter = () => true,
): Promise<Tool | MissingToolchain> {
  const { setting, names, usualFolders, probe } = toolchain(language);
  const chosen = process.env[setting];
  const wanted = chosen ? [language === "java" ? join(chosen, "bin", "javac") : chosen] : names;
  const tool = await firstWorking(programsNamed(wanted, usualFolders), probe, usable);
  return tool ?? new MissingToolchain(language, chosen ? setting : undefined);
}
