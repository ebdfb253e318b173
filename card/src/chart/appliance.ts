// An appliance's lane: each run as bars inside its window.
import {
  mdiAccountClockOutline,
  mdiCarElectric,
  mdiHeatingCoil,
  mdiPlay,
  mdiPowerPlugOutline,
  mdiTimerSand,
  mdiWashingMachine,
  mdiWaterBoiler,
} from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { runDetails, spoken } from "../details";
import type { Scene } from "../scene";
import { applianceStatus, mayRunNow } from "../story";
import type { Appliance, Period, Run } from "../types";
import { wishes } from "../views/device_controls";
import { applianceDrawer, drawerButton } from "../views/drawers";
import { icon } from "../views/icon";
import { chartY, place, row } from "./row";

const LANE_PX = 38;
const ICONS: Record<string, string> = {
  programme: mdiWashingMachine,
  connected: mdiWashingMachine,
  hours: mdiTimerSand,
  boiler: mdiWaterBoiler,
  heating: mdiHeatingCoil,
  car: mdiCarElectric,
  advice: mdiAccountClockOutline,
};
const MARKS: Partial<Record<Run["state"], string>> = { done: "✓", failed: "!" };

/** Its window, stretched to hold a run that is early or late. */
function extent({ earliest, latest_end, periods }: Run): Period {
  return [Math.min(earliest, ...periods.flat()), Math.max(latest_end, ...periods.flat())];
}

function runAt(runs: Run[], time: number): Run | undefined {
  const holds = ([start, end]: Period) => start <= time && time < end;
  const around = runs.filter((run) => holds(extent(run)));
  return around.find((run) => run.periods.some(holds)) ?? around.at(-1);
}

function drawRun(scene: Scene, appliance: Appliance, run: Run): TemplateResult {
  const { axis } = scene;
  const [start, end] = extent(run);
  const periods = run.periods.filter((period) => axis.overlaps(...period));
  const focus = ({ target }: FocusEvent) => {
    const bar = target as HTMLElement;
    if (!bar.matches(":focus-visible")) return;
    scene.point({
      time: axis.clamp(periods[0]?.[0] ?? start),
      y: chartY(bar, bar.getBoundingClientRect().top),
      run: { applianceId: appliance.id, id: run.id },
    });
  };
  const pointed =
    scene.pointed?.run?.applianceId === appliance.id && scene.pointed.run.id === run.id;
  return html`<div class="run ${run.state} ${run.advice ? "advice" : ""} ${pointed ? "pointed" : ""}">
    <div
      class="window"
      role="img"
      tabindex="0"
      aria-label=${spoken(runDetails(scene, appliance, run))}
      style=${place(scene, start, end)}
      @focus=${focus}
      @blur=${() => pointed && scene.point(undefined)}
    ></div>
    ${periods.map(
      (period) =>
        html`<div class="bar" aria-hidden="true" style=${place(scene, ...period)}>${run.advice ? nothing : MARKS[run.state]}</div>`,
    )}
  </div>`;
}

export function applianceLane(scene: Scene, appliance: Appliance): TemplateResult {
  const { format, now } = scene;
  const { name, entities } = appliance;
  // The empty rest of a finished run's window would look like a run that was missed.
  const runs = appliance.runs.filter((run) =>
    (run.state === "done" ? run.periods : [extent(run)]).some((part) =>
      scene.axis.overlaps(...part),
    ),
  );
  const quiet = (scene.plan.controls?.[appliance.id]?.quiet ?? []).filter((period) =>
    scene.axis.overlaps(...period),
  );
  const startable = scene.shows("controls") && !appliance.advice && mayRunNow(appliance);
  const runNow = html`<button
    class="round"
    title=${format.say("run_now")}
    aria-label="${format.say("run_now")}: ${name}"
    ?disabled=${appliance.run_state === "running"}
    @click=${() => scene.act("button.press", { entity_id: entities.run_now })}
  >${icon(mdiPlay)}</button>`;
  return html`${row(scene, {
    kind: "lane",
    height: LANE_PX,
    label: html`<span class="device ${appliance.running ? "running" : ""} ${appliance.run_state === "failed" ? "failed" : ""}">
      ${icon(ICONS[appliance.kind] ?? mdiPowerPlugOutline)}
      <span class="name" title=${name}>${name}</span>
      <span class="status">${applianceStatus(appliance, format, now)}${wishes(scene, appliance.id)}</span>
    </span>`,
    drawing: nothing,
    overlay: html`${quiet.map(
      (period) => html`<i class="hush" style=${place(scene, ...period)}></i>`,
    )}${repeat(
      runs,
      (run) => run.id,
      (run) => drawRun(scene, appliance, run),
    )}`,
    buttons: [entities.run_now && startable ? runNow : nothing, drawerButton(scene, appliance)],
    runAt(time) {
      const run = runAt(runs, time);
      return run && { applianceId: appliance.id, id: run.id };
    },
  })}${applianceDrawer(scene, appliance)}`;
}
