// The top of the card: now and next, today's saving, and whatever needs the user.
import { mdiAlertOutline, mdiInformationOutline } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import type { Scene } from "../scene";
import { headline } from "../story";
import type { Problem, Shortfall } from "../types";
import { icon } from "./icon";

const REPAIRS = "/config/repairs";

export function header({ plan, format, now }: Scene, chosen: string | undefined): TemplateResult {
  const { saved_today, saving_basis, one_of_several, name } = plan.home;
  const title = chosen || (one_of_several && name);
  return html`<header class="top">
    <div>
      ${title ? html`<h2>${title}</h2>` : nothing}
      <p class="headline">${headline(plan, format, now)}</p>
    </div>
    <p class="saved ${saved_today > 0 ? "gain" : ""}">
      <b>${format.money(saved_today)}</b>
      <span>${format.say(`saved_${saving_basis}`)}</span>
    </p>
  </header>`;
}

function notice(
  level: "warning" | "info",
  title: string,
  advice: string,
  action: unknown = nothing,
) {
  return html`<div class="notice ${level}" role=${level === "warning" ? "alert" : "status"}>
    ${icon(level === "warning" ? mdiAlertOutline : mdiInformationOutline)}
    <p><b>${title}</b> <span>${advice}</span></p>
    ${action}
  </div>`;
}

function shortfallNotice({ format }: Scene, { kind, name, message, amount, unit }: Shortfall) {
  const { say } = format;
  const missed = `${format.number(amount, 1)}\u00a0${unit}`;
  // The planner's own message says more, but only in English.
  const title = say("language") === "en" ? message : say(`short_${kind}`, { name, amount: missed });
  return notice("warning", title, say(`advice_${kind}`));
}

/** In the words of its repair issue. */
function problemNotice({ hass, plan, format }: Scene, { key, placeholders }: Problem) {
  const text = (part: string) =>
    hass.localize(`component.spotplan.issues.${key}.${part}`, {
      home: plan.home.name,
      ...placeholders,
    });
  const link = html`<a href=${REPAIRS}>${format.say("repairs")}</a>`;
  return notice(
    "warning",
    text("title") || format.say("problem"),
    text("description").replace(/\*\*|`/g, ""),
    hass.user?.is_admin ? link : nothing,
  );
}

export function notices(scene: Scene): unknown[] {
  const { home } = scene.plan;
  const { say } = scene.format;
  const turnOn = () => scene.act("switch.turn_on", { entity_id: home.control_entity });
  const takeControl =
    home.control_entity && scene.shows("controls")
      ? html`<button @click=${turnOn}>${say("take_control")}</button>`
      : nothing;
  return [
    home.problems.map((each) => problemNotice(scene, each)),
    home.shortfalls.map((each) => shortfallNotice(scene, each)),
    home.shedding ? notice("info", say("shedding"), say("shedding_advice")) : nothing,
    home.control ? nothing : notice("info", say("advising"), say("advising_advice"), takeControl),
  ];
}
