// The API's messages, as far as the page reads them. /api/v1/openapi.json describes them in full.

interface ServerInfo {
  limits: { maxSeconds: number; maxUploadMegabytes: number };
  examples: ExampleEntry[];
  methods: {
    name: string;
    summary: string;
    summaryMessage: Message;
    parameters: { name: string; meaning: string; meaningMessage: Message; default: number | null }[];
  }[];
}

interface ExampleEntry {
  name: string;
  title: string;
  orders: number;
  phases: number;
}

interface JobEntry {
  id: string;
  name: string;
  orders: number;
  plans: number;
  updated: string;
}

interface SavedJob {
  id: string;
  revision: number;
  job: Job;
  faults: Fault[];
  fingerprint: string | null;
}

type SolveKind = 'solve' | 'improve' | 'replan' | 'tradeoff' | 'compare';

interface SolveRequest {
  kind?: SolveKind;
  timeLimit?: number;
  seed?: number;
  method?: string;
  parameters?: Record<string, number>;
  startPlanId?: string;
  name?: string;
}

interface Solve {
  id: string;
  state: 'queued' | 'running' | 'done' | 'cancelled' | 'failed';
  settings: { kind: SolveKind; timeLimit: number };
  ahead: number | null;
  progress: Progress | null;
  plans: PlanEntry[];
  faults: Fault[];
}

interface Progress {
  cost: number | null;
  lowerBound: number | null;
  seconds: number;
  partial: PartialFigures | null;
}

type PlanStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

interface PlanEntry {
  id: string;
  number: number;
  name: string | null;
  created: string;
  summary: PlanSummary;
}

interface PlanSummary {
  origin: SolveKind | 'hand' | 'sequence' | 'carried';
  method: string | null;
  status: PlanStatus;
  cost: number;
  lowerBound: number;
  setupCost: number;
  rolls: number;
  yield: number;
  knifeSettings: number;
  runs: number;
  lockedRuns: number;
  shortOrders: number;
  partial: PartialFigures | null;
  seconds: number | null;
  fingerprint: string;
}

interface Draft {
  runs: Run[];
  view: PlanView;
  faults: Fault[];
}

interface PartialFigures {
  shortageCost: number;
  total: number;
  lowerBound: number;
  gap: number;
  proven: boolean;
}

interface MaterialResult {
  material: string | null;
  status: PlanStatus;
  cost: number;
  shortageCost: number;
  lowerBound: number;
  proven: boolean;
}

interface PlanView {
  status: PlanStatus;
  lowerBound: number;
  units: { width: string | null; weight: string | null; length: string | null };
  figures: Figures;
  runs: RunView[];
  groups: { id: string; settings: SettingView[] }[];
  orders: OrderView[];
  stock: StockView[];
  shortfalls: { order: string; missing: number; message: Message }[];
  notes: string[];
  noteMessages: Message[];
  partial: PartialFigures | null;
  materials: MaterialResult[];
  proofs: Message | null;
  deliveries: { unit: OrderView['unit']; ordered: number; delivered: number; share: number }[];
  warnings: { runs: number[]; message: Message }[];
}

interface Figures {
  rolls: number;
  intermediates: number;
  measure: 'weight' | 'area' | 'width';
  input: number;
  edgeTrim: number;
  otherTrim: number;
  surplus: number;
  remnants: number;
  yield: number;
  knifeSettings: number;
  knifeMoves: number;
  mostOpenOrders: number;
  cost: Record<
    'stock' | 'slitters' | 'trim' | 'processing' | 'parting' | 'rewinding' | 'setups' | 'surplus' | 'fillerCredit' | 'remnantCredit' | 'total',
    number>;
}

interface RunView {
  number: number;
  run: Run;
  trim: number;
  roll: RollView;
  sets: number | null;
  rollLength: number | null;
  pass: { number: number; of: number; from: number; to: number } | null;
  group: string | null;
}

interface RollView {
  width: number;
  unused: number;
  setting: number;
  knives: number[];
  pieces: PieceView[];
  defects: Defect[];
  lanes: { number: number; from: number; width: number }[];
  partsTogether: number;
}

interface Defect {
  from: number;
  to: number;
}

interface PieceView {
  label: string;
  order: string | null;
  group: string | null;
  left: number;
  width: number;
  weight: number | null;
  length: number | null;
  parts: number;
  inside: RollView | null;
}

interface SettingView {
  number: number;
  count: number;
  widths: number[];
  knives: number[];
  labels: string[];
}

interface OrderView {
  id: string;
  width: number;
  unit: 'pieces' | 'weight' | 'length';
  quantity: number;
  made: number;
  surplus: number;
  missing: number;
  runs: number[];
}

interface StockView {
  id: string;
  width: number;
  grade: string | null;
  material: string | null;
  used: number;
  left: number | null;
  runs: number;
  rest: number;
}
