// The messages of POST /api/v1/imports.

type SheetKind = 'orders' | 'stock' | 'groups' | 'slitters' | 'limits' | 'settings' | 'locked';

interface ImportChoices {
  expected?: SheetKind;
  sheets?: SheetChoice[];
  decimalMark?: string;
  dateOrder?: string;
  encoding?: string;
  delimiter?: string;
  singleCoils?: boolean;
  options?: string[];
}

interface SheetChoice {
  kind?: SheetKind;
  headerRow?: number;
  columns?: ColumnMapping[];
}

interface ColumnMapping {
  field: string;
  unit?: string | null;
}

interface ImportResult {
  job: Job;
  sheets: ImportedSheet[];
  faults: CellFault[];
  notes: CellFault[];
  signature: string | null;
  saved: ImportChoices | null;
  finishedOrders: string[];
}

interface ImportedSheet {
  name: string | null;
  used: boolean;
  preview: {
    mapping: { kind: SheetKind; headerRow: number; columns: ColumnMapping[] };
    headers: string[];
    rows: { number: number; cells: string[] }[];
    rowCount: number;
    fields: { name: string; label: string; portugueseLabel: string; meaning: string }[];
  };
}

interface CellFault {
  sheet: string | null;
  row: number | null;
  column: number | null;
  header: string | null;
  cause: string;
  message: Message;
  question: Message | null;
  answers: { meaning: Message; option: string }[];
  isWarning: boolean;
}
