import { config } from "@vscode/l10n";

export type Locale = "en" | "ja";
/** English messages and their translations. */
export type Translations = Readonly<Record<string, string>>;
/** Text in a manifest: one string, or one for each locale. */
export type LocalizedText = string | { readonly en: string; readonly ja?: string };

let current: { locale: Locale; translations: Translations } = { locale: "en", translations: {} };

/** Sets the language of every message that `t` makes from here on. */
export function setLocale(locale: Locale, translations: Translations): void {
  current = { locale, translations };
  config({ contents: translations });
}

export function currentLocale(): Locale {
  return current.locale;
}

export function currentTranslations(): Translations {
  return current.translations;
}

export function localize(text: LocalizedText): string {
  return typeof text === "string" ? text : (text[current.locale] ?? text.en);
}
