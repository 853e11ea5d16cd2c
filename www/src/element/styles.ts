import { unsafeCSS } from "lit";
import inputs from "../inputs/inputs.css?inline";
import code from "../panels/code/code.css?inline";
import counts from "../panels/counts/counts.css?inline";
import graph from "../panels/graph/graph.css?inline";
import grid from "../panels/grid/grid.css?inline";
import matches from "../panels/matches/matches.css?inline";
import tables from "../panels/table/table.css?inline";
import transport from "../panels/transport/transport.css?inline";
import controls from "../ui/controls.css?inline";
import theme from "../ui/theme.css?inline";
import forcedColors from "./forced-colors.css?inline";
import layout from "./layout.css?inline";
import presenting from "./presenting.css?inline";

// The layout comes after the panels, so that its rules for narrow players win.
const SHEETS = [
  theme,
  controls,
  inputs,
  grid,
  transport,
  counts,
  matches,
  code,
  tables,
  graph,
  layout,
  presenting,
  forcedColors,
];

export const styles = unsafeCSS(SHEETS.join("\n"));
