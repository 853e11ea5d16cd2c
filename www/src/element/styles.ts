import { unsafeCSS } from "lit";
import inputs from "../inputs/inputs.css?inline";
import panels from "../panels/counts/counts.css?inline";
import automaton from "../panels/graph/graph.css?inline";
import grid from "../panels/grid/grid.css?inline";
import tables from "../panels/table/table.css?inline";
import transport from "../panels/transport/transport.css?inline";
import controls from "../ui/controls.css?inline";
import dialogs from "../ui/dialogs.css?inline";
import theme from "../ui/theme.css?inline";
import forcedColors from "./forced-colors.css?inline";
import layout from "./layout.css?inline";
import presenting from "./presenting.css?inline";

// The layout comes after the panels, so that its rules for narrow players win.
const SHEETS = [
  theme,
  controls,
  inputs,
  dialogs,
  grid,
  transport,
  panels,
  tables,
  automaton,
  layout,
  presenting,
  forcedColors,
];

export const styles = unsafeCSS(SHEETS.join("\n"));
