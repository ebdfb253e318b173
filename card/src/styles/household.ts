import { css } from "lit";

export const householdStyles = css`
  .in-force { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 290px), 1fr)); gap: 6px; margin: 0 0 10px; padding: 0; list-style: none; }
  .in-force li { display: flex; gap: 10px; align-items: center; min-height: 48px; padding: 6px 8px 6px 12px; border-radius: 10px; font-size: 13px; line-height: 1.35; background: var(--wash); }
  .in-force .begun { background: color-mix(in srgb, var(--accent) 14%, transparent); }
  .in-force .icon { color: var(--muted); }
  .in-force .begun .icon { color: var(--link); }
  .in-force p { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  .in-force b { display: block; font-weight: 500; }
  .in-force button { flex: none; }
  .lowered.line { fill: none; stroke: var(--bad); stroke-width: 2; }

  .household { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 10px; padding-top: 10px; border-top: 1px solid var(--rule); }
  .household button { display: flex; gap: 5px; align-items: center; justify-content: center; padding: 0 12px 0 10px; font-weight: 400; background: var(--wash); }
  .narrow .household button { flex: 1 1 auto; padding: 0 8px; }
  .household .icon { width: 18px; height: 18px; }
  .household [aria-expanded="true"] { background: color-mix(in srgb, var(--accent) 20%, transparent); }
  form.arrange { grid-template-columns: repeat(auto-fit, minmax(min(100%, 220px), 1fr)); gap: 10px; align-items: end; margin: 8px 0 0; }
  .wide form.arrange:not(:first-child) { margin-left: 0; }
  .arrange :is(p, fieldset, button) { grid-column: 1 / -1; }
  .arrange button { justify-self: end; }
  .arrange label:not(.tick) { display: grid; gap: 3px; }
  .arrange input:not([type="checkbox"]) { width: 100%; min-width: 0; height: 36px; padding: 0 8px; border: 1px solid var(--rule); border-radius: 8px; font: inherit; color: var(--text); background: var(--surface); }
  .arrange .tick { min-height: 32px; color: var(--text); }
  .arrange .tick input { flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--accent); }
  .arrange fieldset { display: flex; flex-wrap: wrap; gap: 0 16px; min-width: 0; margin: 0; padding: 0; border: 0; }
  .arrange legend { padding: 0; color: var(--muted); }
`;
