// What the API says of panel plans and of cut lists.

interface SheetRectangle {
  x: number;
  y: number;
  length: number;
  width: number;
}

interface SawCutView {
  number: number;
  kind: 'edge' | 'strip' | 'block' | 'part' | 'trim';
  size: number;
  strip: number | null;
  line: SheetRectangle;
  finishes: string[];
}

interface PanelRunView {
  number: number;
  sheet: string;
  material: string | null;
  length: number;
  width: number;
  count: number;
  direction: 'along' | 'across';
  yield: number;
  parts: { part: string; place: SheetRectangle; turned: boolean; strip: number }[];
  offcuts: SheetRectangle[];
  cuts: SawCutView[];
}

interface PanelPartView {
  id: string;
  length: number;
  width: number;
  material: string | null;
  quantity: number;
  made: number;
  missing: number;
  runs: number[];
}

interface PanelPlanView {
  status: PlanStatus;
  cost: number;
  lowerBound: number;
  unit: string | null;
  figures: { sheets: number; parts: number; yield: number; cuts: number; cutLength: number; largestOffcut: SheetRectangle | null };
  runs: PanelRunView[];
  parts: PanelPartView[];
  sheets: { id: string; length: number; width: number; material: string | null; used: number; left: number | null; yield: number }[];
  shortfalls: { part: string; missing: number; message: Message }[];
}

type CutListKind = 'parts' | 'sheets' | 'groups' | 'saw';

interface CutListTableChoice {
  kind: CutListKind | null;
  headerRow?: number;
  columns?: string[];
}

interface CutListChoices {
  expected: CutListKind;
  tables?: CutListTableChoice[];
  decimalMark?: string;
  sheetSize?: string;
  rotate?: boolean;
}

interface CutListTableView {
  name: string | null;
  kind: CutListKind | null;
  headerRow: number;
  columns: string[];
  headers: string[];
  rows: { number: number; cells: string[] }[];
  rowCount: number;
  fields: { name: string; label: string; portugueseLabel: string }[];
}

interface ImportedCutList {
  job: Job;
  tables: CutListTableView[];
  faults: Fault[];
  notes: Fault[];
}
