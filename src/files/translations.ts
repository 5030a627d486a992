import { readdirSync, readFileSync } from "node:fs";
import * as z from "zod/mini";
import { setLocale } from "../model/locale";
import { productPath } from "./locations";

/** The language that the environment asks for, in POSIX's order of precedence. */
export function environmentLanguage(): string {
  const { ALGOLAB_LANG, LC_ALL, LC_MESSAGES, LANG } = process.env;
  const named = [ALGOLAB_LANG, LC_ALL, LC_MESSAGES, LANG].find(Boolean);
  return (
    named ?? (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "en")
  );
}

/** Switches every message to a language such as `ja` or `ja_JP.UTF-8`; an unknown one is English. */
export function speak(language: string): void {
  if (!/^ja(?![a-z])/i.test(language)) {
    setLocale("en", {});
    return;
  }
  const bundle = z.record(z.string(), z.string());
  const entries = readdirSync(productPath("dist", "l10n", "ja")).flatMap((name) => {
    const text = readFileSync(productPath("dist", "l10n", "ja", name), "utf8");
    return Object.entries(bundle.parse(JSON.parse(text)));
  });
  setLocale("ja", Object.fromEntries(entries));
}
