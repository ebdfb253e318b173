// What holds for the whole home now and what is to come, each with the means to end it.
import { mdiBagSuitcaseOutline, mdiSaleOutline, mdiSpeedometerSlow } from "@mdi/js";
import { html, nothing } from "lit";
import { whatItIs, whenItIs } from "../arrangements";
import type { Scene } from "../scene";
import type { Arrangement } from "../types";
import { icon } from "./icon";

export const ARRANGEMENT_ICONS = {
  away: mdiBagSuitcaseOutline,
  import_limit: mdiSpeedometerSlow,
  price_event: mdiSaleOutline,
};
// A calendar may be full of them, and only the next few matter.
const MOST_GIVEN = 3;

export const mayArrange = ({ plan, shows }: Scene): boolean =>
  !!plan.home.control_entity && shows("controls");

function item(scene: Scene, each: Arrangement) {
  const { format, now } = scene;
  const { entry_id, devices } = scene.plan.home.arranged;
  const { say } = format;
  const what = whatItIs(each, format);
  const begun = each.start <= now;
  const names = devices.filter(({ carry_on }) => carry_on).map(({ name }) => name);
  const details = [
    whenItIs(each, format, now),
    each.kind === "away" && names.length && say("carrying_on", { names: format.list(names) }),
    each.source && say(each.kind === "price_event" ? "from_calendar" : "from_outside"),
  ];
  const label = say(begun ? "end_now" : "remove");
  const takeBack = () =>
    scene.act("spotplan.take_back", {
      config_entry_id: entry_id,
      kind: each.kind,
      start: new Date(each.start).toISOString(),
      ...(each.end ? { end: new Date(each.end).toISOString() } : {}),
    });
  return html`<li class=${begun ? "begun" : ""}>
    ${icon(ARRANGEMENT_ICONS[each.kind])}
    <p><b>${what}</b> <span title=${each.source ?? nothing}>${details.filter(Boolean).join(" · ")}</span></p>
    ${
      mayArrange(scene) && !each.source
        ? html`<button aria-label="${label}: ${what}" @click=${takeBack}>${label}</button>`
        : nothing
    }
  </li>`;
}

export function inForce(scene: Scene) {
  const { open } = scene.plan.home.arranged;
  const later = open.filter(({ source, start }) => source && start > scene.now).slice(MOST_GIVEN);
  const shown = open.filter((each) => !later.includes(each));
  if (!shown.length) return nothing;
  return html`<ul class="in-force" aria-label=${scene.format.say("in_force")}>
    ${shown.map((each) => item(scene, each))}
  </ul>`;
}
