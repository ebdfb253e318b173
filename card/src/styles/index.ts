import { chartStyles } from "./chart";
import { frameStyles } from "./frame";

export const styles = [frameStyles, chartStyles];
