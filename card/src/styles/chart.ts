import { css } from "lit";

export const chartStyles = css`
  /* Time runs to the right in every language. */
  .chart { position: relative; direction: ltr; }
  .row { display: grid; }
  .label { grid-area: label; display: flex; min-width: 0; font-size: 13px; line-height: 1.25; }
  .plot { grid-area: plot; position: relative; min-width: 0; touch-action: pan-y; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; }
  .plot > svg { display: block; overflow: visible; pointer-events: none; }
  .buttons { grid-area: buttons; display: flex; align-items: center; justify-content: flex-end; }

  .wide .row { grid-template: "label plot buttons" / 176px minmax(0, 1fr) 72px; }
  .wide .label { flex-direction: column; justify-content: center; gap: 3px; padding: 3px 10px 3px 0; }
  .wide .panel, .wide .panel + .lane, .wide :is(.drawer, .restriction) + .lane { border-top: 1px solid var(--rule); }
  .wide .lane { min-height: 38px; }
  .wide .lane .plot > svg { position: absolute; height: 100%; }
  .wide .keys { flex-direction: column; }
  .wide .keys.modes { flex-direction: row; }
  .narrow .row { grid-template: "label buttons buttons" "plot plot ." / minmax(0, 1fr) auto 30px; }
  .narrow .label { flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 2px 10px; }
  .narrow .row:not(:has(button)) .label { grid-column: 1 / -1; }
  .narrow .panel .label { padding: 6px 0 2px; }
  .narrow .lane .plot { margin: -4px 0 0; border-bottom: 6px solid transparent; }
  .narrow .lane .plot > svg { height: 18px; }

  .name { font-weight: 500; }
  .name small { font-size: 11px; font-weight: 400; color: var(--muted); }
  .device { display: grid; grid-template-columns: auto minmax(0, 1fr); column-gap: 8px; align-items: center; max-width: 100%; }
  .device .icon { grid-row: span 2; color: var(--muted); }
  .device.running .icon { color: var(--accent); }
  .device.failed .icon, .device.failed .status { color: var(--bad); }
  .device .name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .status { font-size: 11px; color: var(--muted); }
  .narrow .device { display: flex; width: 100%; }
  .narrow .status { flex: none; max-width: 68%; }
  .keys { display: flex; flex-wrap: wrap; gap: 2px 9px; font-size: 11px; color: var(--muted); }
  .key { display: flex; gap: 5px; align-items: center; white-space: nowrap; }
  .swatch { width: 12px; height: 9px; flex: none; border-radius: 2px; }
  .swatch.price { height: 2px; background: linear-gradient(90deg, var(--good), var(--warning), var(--bad)); }
  .swatch.estimate { height: 0; border-top: 2px dotted var(--muted); border-radius: 0; }
  .swatch.solar { background: var(--solar); opacity: 0.7; }
  .swatch.load { height: 2px; background: var(--text); }
  .swatch.limit { height: 0; border-top: 1.5px dashed var(--bad); border-radius: 0; }
  .swatch.measured { height: 2px; background: var(--text); }
  .swatch.foreseen { height: 0; border-top: 2px dashed var(--heat); border-radius: 0; }
  .swatch.band { background: var(--good); opacity: 0.25; }
  .swatch.heat { height: 5px; background: var(--heat); opacity: 0.55; }
  .swatch.import { background: var(--import); }
  .swatch.export { background: var(--export); }

  .hours { position: relative; height: 22px; font-size: 11px; line-height: 22px; color: var(--muted); }
  .hours span { position: absolute; transform: translateX(-50%); white-space: nowrap; }
  .hours .day { font-weight: 700; color: var(--text); }
  .hours .flag { top: 3px; padding: 0 6px; border-radius: 8px; line-height: 16px; font-weight: 500; color: var(--surface); background: var(--text); }
  .scrubber { border-radius: 4px; }

  .past { fill: var(--wash); }
  .rule { stroke: var(--rule); opacity: 0.55; shape-rendering: crispEdges; }
  .zero { stroke: var(--rule); shape-rendering: crispEdges; }
  .midnight { stroke: var(--muted); opacity: 0.55; shape-rendering: crispEdges; }
  .now { stroke: var(--text); stroke-width: 1.5; }
  .limit { stroke: var(--bad); stroke-dasharray: 5 3; }
  text { font-size: 10px; fill: var(--muted); dominant-baseline: central; }
  .cursor { position: absolute; top: 0; bottom: 0; min-width: 2px; background: var(--text); opacity: 0.22; pointer-events: none; }

  .line { fill: none; stroke-width: 1.6; stroke-linejoin: round; }
  .cheap { stop-color: var(--good); }
  .middle { stop-color: var(--warning); }
  .dear { stop-color: var(--bad); }
  .price.area { opacity: 0.3; }
  .price.line { stroke-width: 2; }
  .estimate.area { opacity: 0.09; }
  .estimate.line { stroke-dasharray: 2 3; }
  .solar.area { fill: var(--solar); opacity: 0.55; }
  .load.line { stroke: var(--text); stroke-width: 1.2; opacity: 0.8; }
  .import.area { fill: var(--import); opacity: 0.85; }
  .export.area { fill: var(--export); opacity: 0.85; }
  .level.area { fill: var(--battery); opacity: 0.22; }
  .level.line { stroke: var(--battery); stroke-width: 2; }
  path.band { fill: var(--good); opacity: 0.16; }
  .heat.area { fill: var(--heat); opacity: 0.55; }
  .foreseen.line { stroke: var(--heat); stroke-width: 2; stroke-dasharray: 5 2.5; }
  .measured.line { stroke: var(--text); }
  circle.measured { fill: var(--text); stroke: var(--surface); stroke-width: 1.5; }
  circle.level { fill: var(--battery); stroke: var(--surface); stroke-width: 1.5; }

  /* Each mode has a texture of its own, for those who cannot tell the colours apart. */
  .strip { position: absolute; bottom: 6px; height: 12px; border-radius: 3px; }
  .mode.auto { background: linear-gradient(var(--battery) 0 0) center / 100% 2px no-repeat; }
  .mode.charge { background: var(--charge); }
  .mode.discharge { background: repeating-linear-gradient(135deg, var(--export) 0 2.5px, transparent 2.5px 4px); }
  .mode.hold { box-shadow: inset 0 0 0 1.2px var(--muted); }
  .mode.no_charge { background: radial-gradient(var(--solar) 40%, transparent 48%) 0 0 / 4px 4px; }

  .window, .bar { position: absolute; top: 50%; height: 16px; margin-top: -8px; border-radius: 5px; }
  .window { --edge: color-mix(in srgb, var(--accent) 30%, transparent); border: 1px solid var(--edge); background: color-mix(in srgb, var(--accent) 9%, transparent); }
  .bar { min-width: 3px; overflow: hidden; border-radius: 4px; font-size: 11px; font-weight: 700; line-height: 16px; text-align: center; color: var(--surface); background: var(--accent); pointer-events: none; }
  .run.done .window, .run.skipped .window { --edge: var(--rule); background: none; }
  .run.skipped .window, .run.waiting .window, .run.failed .window { border-style: dashed; }
  .run.done .bar, .run.skipped .bar { background: var(--muted); }
  .run.failed .window { --edge: var(--bad); background: none; }
  .run.failed .bar { background: var(--bad); }
  .run.advice .bar { --tone: var(--accent); background: color-mix(in srgb, var(--tone) 22%, transparent); box-shadow: inset 0 0 0 1.5px var(--tone); }
  .run.advice:is(.done, .skipped) .bar { --tone: var(--muted); }
  .run.pointed .window { --edge: var(--accent); }

  .tooltip {
    position: absolute; z-index: 2; width: 264px; max-width: 100%; padding: 10px 12px;
    border: 1px solid var(--rule); border-radius: 10px; font-size: 12px; line-height: 1.45; overflow-wrap: anywhere;
    background: linear-gradient(var(--surface) 0 0), var(--primary-background-color); box-shadow: 0 4px 18px #0004; pointer-events: none;
  }
  .tooltip header { display: flex; gap: 8px; align-items: baseline; justify-content: space-between; margin-bottom: 4px; font-size: 13px; }
  .tooltip b { font-weight: 500; }
  .tag { flex: none; padding: 0 7px; border-radius: 8px; font-size: 11px; color: var(--muted); background: var(--wash); }
  dl { display: grid; grid-template-columns: fit-content(45%) 1fr; column-gap: 10px; }
  dt { color: var(--muted); }
  dd { text-align: right; }
  .tooltip p { margin-top: 6px; padding-top: 6px; border-top: 1px solid var(--rule); }
  .hush { position: absolute; top: 15%; height: 70%; background: repeating-linear-gradient(135deg, var(--rule) 0 2px, transparent 2px 6px); }
  .hush.low { top: auto; bottom: 2px; height: 14px; }
  circle.target { fill: none; stroke: var(--text); stroke-width: 2; }
`;
