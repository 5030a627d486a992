import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { UserError } from "../../model/user-error";

/** JavaScript is not among them: it runs on AlgoLab's own Node. */
export type InstalledLanguage = "c" | "cpp" | "python" | "java";
type Package = InstalledLanguage | "sandbox";

/** By the file that shows which package manager a Linux has. */
const linuxCommands: Readonly<Record<string, Readonly<Record<Package, string>>>> = {
  "/usr/bin/dnf": {
    c: "sudo dnf install gcc libasan libubsan",
    cpp: "sudo dnf install gcc-c++ libasan libubsan",
    python: "sudo dnf install python3",
    java: "sudo dnf install java-latest-openjdk-devel",
    sandbox: "sudo dnf install bubblewrap gcc",
  },
  "/usr/bin/pacman": {
    c: "sudo pacman -S gcc",
    cpp: "sudo pacman -S gcc",
    python: "sudo pacman -S python",
    java: "sudo pacman -S jdk-openjdk",
    sandbox: "sudo pacman -S bubblewrap gcc",
  },
  "/usr/bin/zypper": {
    c: "sudo zypper install gcc",
    cpp: "sudo zypper install gcc-c++",
    python: "sudo zypper install python3",
    java: "sudo zypper install java-devel",
    sandbox: "sudo zypper install bubblewrap gcc",
  },
};

const debianCommands: Readonly<Record<Package, string>> = {
  c: "sudo apt install build-essential",
  cpp: "sudo apt install build-essential",
  python: "sudo apt install python3",
  java: "sudo apt install default-jdk",
  sandbox: "sudo apt install bubblewrap build-essential",
};

export function linuxInstallCommand(name: Package): string {
  const found = Object.entries(linuxCommands).find(([manager]) => existsSync(manager));
  return (found?.[1] ?? debianCommands)[name];
}

const windowsCommands: Readonly<Record<InstalledLanguage, string>> = {
  c: "winget install BrechtSanders.WinLibs.POSIX.UCRT",
  cpp: "winget install BrechtSanders.WinLibs.POSIX.UCRT",
  python: "winget install Python.Python.3.13",
  java: "winget install EclipseAdoptium.Temurin.21.JDK",
};

export function installAdvice(
  language: InstalledLanguage,
  platform: string = process.platform,
): string {
  if (platform === "darwin" && language === "java") {
    return t("Install a JDK from https://adoptium.net and try again.");
  }
  const command =
    platform === "win32"
      ? windowsCommands[language]
      : platform === "darwin"
        ? "xcode-select --install"
        : linuxInstallCommand(language);
  return t("To install it, run `{command}` in a terminal and try again.", { command });
}

function absence(language: InstalledLanguage): string {
  return {
    c: t("No C compiler was found."),
    cpp: t("No C++ compiler was found."),
    python: t("Python 3 was not found."),
    java: t("No Java compiler (JDK) was found."),
  }[language];
}

export class MissingToolchain extends UserError {
  /** `setting` is the override that names something which does not work. */
  constructor(
    readonly language: InstalledLanguage,
    setting?: string,
  ) {
    const advice =
      setting === undefined
        ? installAdvice(language)
        : t("{setting} is set to {value}, which does not work. Correct it or leave it empty.", {
            setting,
            value: process.env[setting] ?? "",
          });
    const alternative =
      language === "c" && setting === undefined
        ? t(
            "Or add the AlgoLab Clang extension (for the command line, the npm package @yowasp/clang), which needs no administrator.",
          )
        : "";
    super([absence(language), advice, alternative].join(" ").trim());
  }
}
