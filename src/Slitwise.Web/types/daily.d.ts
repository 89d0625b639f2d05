// The API's messages about cuts, re-plans, timetables and updates. Interfaces of api.d.ts gain their fields here.

interface Run {
  number?: number | null;
  label?: string | null;
  firstRoll?: number;
}

interface JobEntry {
  archived: boolean;
}

interface SolveRequest {
  margin?: number;
}

interface PlanView {
  issued: boolean;
  timetable: Timetable | null;
  changes: Changes | null;
}

interface OrderView {
  due: string | null;
  priority: number;
  extra: Record<string, string>;
}

interface StockView {
  weight: number | null;
  length: number | null;
  hold: boolean;
}

interface Timetable {
  runs: { run: number; start: string; firstCutDone: string; done: string; late: boolean }[];
  orders: { order: string; done: string; daysLate: number }[];
  untimedMachines: string[];
}

interface RunName {
  number: number;
  stock: string;
}

interface Changes {
  sinceNumber: number;
  kept: RunName[];
  shortened: RunName[];
  dropped: RunName[];
  added: RunName[];
}

interface CutMark {
  label: string;
  action: 'cut' | 'firstCut' | 'uncut' | 'weigh';
  weight?: number | null;
}

interface WeightBalance {
  taken: number;
  finished: number;
  remnants: number;
  waiting: number;
  scrap: number;
}

interface FloorView {
  record: { cut: string[]; weights: Record<string, number | undefined> };
  cuts: PieceState[];
  balance: WeightBalance;
  nextJobId: string | null;
}

interface PieceState {
  code: string;
  run: number;
  stock: string;
  kind: 'strip' | 'intermediate' | 'remnant' | null;
  order: string | null;
  group: string | null;
  nextStockId: string | null;
  width: number;
  rolls: number;
  made: number;
  cut: number;
  plannedWeight: number | null;
  actualWeight: number | null;
}

interface LabelView {
  jobId: string;
  jobName: string;
  planId: string;
  planNumber: number;
  piece: PieceState;
}

interface Misfit {
  index: number;
  number: number | null;
  stock: string;
  reason: Message;
}

interface NextJob {
  jobId: string | null;
  balance: WeightBalance;
  openOrders: number;
  metOrders: string[];
  remnants: string[];
  waiting: string[];
  runsLeft: number;
  dropped: Misfit[];
}

interface RowChange {
  id: string;
  kind: 'added' | 'changed' | 'closed' | 'alreadyCut';
  fields: { field: string; before: string | null; after: string | null }[];
}

interface UpdateChoices {
  closeMissing: boolean;
  balances: boolean;
  releaseLocks: boolean;
  finishedOrders: string[];
}

interface JobUpdate {
  job: Job;
  orders: RowChange[];
  stock: RowChange[];
  misfits: Misfit[];
}
