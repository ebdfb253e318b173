import { css } from "lit";

// Every colour comes from the theme; the energy colours are those of the Energy dashboard.
export const frameStyles = css`
  :host {
    display: block;
    --text: var(--primary-text-color, #212121);
    --muted: var(--secondary-text-color, #727272);
    --rule: var(--divider-color, #0002);
    --surface: var(--card-background-color, #fff);
    --accent: var(--primary-color, #03a9f4);
    --good: var(--success-color, #43a047);
    --warning: var(--warning-color, #ffa600);
    --bad: var(--error-color, #db4437);
    --solar: var(--energy-solar-color, #ff9800);
    --import: var(--energy-grid-consumption-color, #488fc2);
    --export: var(--energy-grid-return-color, #8353d1);
    --battery: var(--energy-battery-out-color, #4db6ac);
    --charge: var(--energy-battery-in-color, #f06292);
    --heat: var(--state-climate-heat-color, #ff6f22);
    --wash: color-mix(in srgb, var(--text) 5%, transparent);
    --link: color-mix(in srgb, var(--accent) 70%, var(--text));
  }
  * { box-sizing: border-box; }
  ha-card { display: block; padding: 16px; color: var(--text); font-variant-numeric: tabular-nums; }
  ha-card.narrow { padding: 14px 12px 10px; }
  ha-card[aria-busy="true"] > * { opacity: 0.55; transition: opacity 0.2s 0.5s; }
  p, h2, dl, dd { margin: 0; }
  .icon { width: 20px; height: 20px; flex: none; fill: currentColor; }
  .empty { padding: 16px; text-align: center; color: var(--muted); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

  .top { display: flex; gap: 16px; align-items: center; justify-content: space-between; margin-bottom: 12px; }
  .top > div { min-width: 0; }
  h2 { font-size: 13px; font-weight: 500; color: var(--muted); overflow-wrap: anywhere; }
  .headline { font-size: 15px; line-height: 1.35; font-weight: 500; overflow-wrap: anywhere; }
  .wide .headline { font-size: 19px; font-weight: 400; }
  .saved { flex: none; max-width: 36%; padding: 7px 12px; border-radius: 12px; background: var(--wash); text-align: center; }
  .narrow .top { gap: 10px; }
  .narrow .saved { max-width: 96px; padding: 6px 9px; }
  .narrow .saved b { font-size: 17px; }
  .saved.gain { background: color-mix(in srgb, var(--good) 13%, transparent); }
  .saved.gain b { color: color-mix(in srgb, var(--good) 75%, var(--text)); }
  .saved b { display: block; font-size: 20px; line-height: 1.2; }
  .saved span { display: block; font-size: 11px; line-height: 1.25; color: var(--muted); }

  .notice {
    --tone: var(--accent);
    display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; justify-content: flex-end;
    margin-bottom: 10px; padding: 10px 12px; border-radius: 10px; font-size: 13px; line-height: 1.4;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
  }
  .notice.warning { --tone: var(--warning); }
  .notice .icon { align-self: flex-start; color: color-mix(in srgb, var(--tone) 80%, var(--text)); }
  .notice p { flex: 1 1 0; overflow-wrap: anywhere; }
  .narrow .notice p { flex-basis: calc(100% - 31px); }
  .notice b { display: block; font-weight: 500; }
  a { color: var(--link); font-weight: 500; }

  button, select { font: inherit; font-size: 13px; color: var(--text); }
  button {
    min-height: 36px; padding: 0 14px; border: 0; border-radius: 18px; cursor: pointer;
    font-weight: 500; color: var(--link); background: color-mix(in srgb, var(--accent) 13%, transparent);
  }
  button:disabled { opacity: 0.3; cursor: default; }
  button.round { display: grid; place-items: center; width: 34px; min-height: 34px; padding: 0; background: none; }
  button.quiet { color: var(--muted); }
  @media (hover: hover) {
    button:enabled:hover { background: color-mix(in srgb, var(--accent) 24%, transparent); }
  }
  select { height: 36px; padding: 0 8px; border: 1px solid var(--rule); border-radius: 8px; background: var(--surface); }

  .drawer { display: grid; gap: 8px; margin: 4px 0 8px; padding: 12px; border-radius: 10px; font-size: 13px; background: var(--wash); overflow-wrap: anywhere; }
  .fact { display: inline-block; margin-right: 12px; color: var(--muted); }
  .fact b { font-weight: 500; color: var(--text); }
  .restriction { margin: 2px 0 8px; padding: 6px 12px; border-radius: 10px; font-size: 13px; background: color-mix(in srgb, var(--warning) 14%, transparent); }
  .controls, form { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
  .controls:not(:has(*)) { display: none; }
  .wide form:not(:first-child) { margin-left: 12px; }
  form small { font-size: 11px; color: var(--muted); }
  label { display: flex; gap: 6px; align-items: center; color: var(--muted); }
  .part { display: grid; gap: 8px; padding-top: 8px; border-top: 1px solid var(--rule); }
  .wide .part form { margin-left: 0; }
  .part .title { flex-basis: 100%; font-size: 12px; }
  .line { display: flex; gap: 8px; align-items: center; justify-content: space-between; max-width: 460px; }
  .line b { font-weight: 500; }
  .line button { flex: none; }
  .setting label { flex: 1; max-width: 460px; min-height: 32px; }
  .setting label > span:first-child { flex: 1; }
  .setting input { margin: 0; font: inherit; color: var(--text); accent-color: var(--accent); }
  .setting [type="range"] { flex: 0 0 42%; min-width: 0; height: 32px; }
  .setting [type="checkbox"] { width: 22px; height: 22px; }
  .setting [type="number"] { width: 84px; height: 36px; padding: 0 8px; border: 1px solid var(--rule); border-radius: 8px; background: var(--surface); }
  .amount { min-width: 48px; text-align: right; color: var(--text); }
  .amount::after { content: attr(data-text); }

  footer { display: flex; gap: 12px; align-items: center; justify-content: space-between; margin-top: 6px; font-size: 12px; line-height: 1.3; color: var(--muted); }
  .ranges { display: flex; flex: none; border-radius: 16px; background: var(--wash); }
  .ranges button { min-height: 30px; padding: 0 11px; font-size: 12px; font-weight: 400; color: var(--muted); background: none; }
  .ranges [aria-pressed="true"] { font-weight: 700; color: var(--link); background: color-mix(in srgb, var(--accent) 16%, transparent); }
`;
