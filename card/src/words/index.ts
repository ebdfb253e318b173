import de from "./de.json";
import en from "./en.json";
import nl from "./nl.json";

export type Word = keyof typeof en.card;
export type Values = Record<string, string>;
export type Say = (word: Word, values?: Values) => string;

const LANGUAGES: Record<string, typeof en> = { en, de, nl };

const textsFor = (language: string) => LANGUAGES[language.split("-")[0] ?? ""] ?? en;

/** In one pass, so that braces in a user's names stay as they are. */
export const fill = (template: string, values: Values): string =>
  template.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);

export function wordsFor(language: string): Say {
  const { card } = textsFor(language);
  return (word, values = {}) => fill(card[word], values);
}

export const reasonsFor = (language: string): Record<string, string> => textsFor(language).reasons;
