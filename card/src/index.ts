import { CARD, pageWords, suggestion } from "./config";

declare global {
  interface Window {
    customCards?: object[];
  }
}

// Home Assistant swaps the element registry while it loads; an element made before that is lost.
customElements.whenDefined("home-assistant").then(async () => {
  const { SpotplanCard } = await import("./card");
  if (customElements.get(CARD)) return;
  customElements.define(CARD, SpotplanCard);
  window.customCards ??= [];
  window.customCards.push({
    type: CARD,
    name: "Spotplan",
    preview: true,
    getEntitySuggestion: suggestion,
    get description() {
      return pageWords()("card_description");
    },
  });
});
