import { CARD, pageWords } from "./config";
import type { Hass } from "./hass";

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
    // Offers the card to whoever picks one of Spotplan's entities.
    getEntitySuggestion: (hass: Hass, entityId: string) =>
      hass.entities[entityId]?.platform === "spotplan"
        ? { config: { type: `custom:${CARD}` } }
        : null,
    get description() {
      return pageWords()("card_description");
    },
  });
});
