import { chartStyles } from "./chart";
import { frameStyles } from "./frame";
import { householdStyles } from "./household";

export const styles = [frameStyles, chartStyles, householdStyles];
