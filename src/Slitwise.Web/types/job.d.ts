// Job and plan files. A job being edited may hold anything in any field, so its rows are not typed further.

type Row = Record<string, unknown>;

type Job = Row & {
  units?: { width?: string; weight?: string; length?: string };
  orders?: Row[];
  stock?: Row[];
  groups?: Row[];
  slitters?: Row[];
  locked?: Run[];
};

interface Run {
  stock: string;
  count: number;
  pieces: Piece[];
  sets?: number | null;
  slitter?: string | null;
  remnant?: number | null;
  locked?: boolean;
}

interface Piece {
  order?: string | null;
  group?: string | null;
  width?: number | null;
  count?: number;
  parts?: number;
  lane?: number | null;
  pieces?: Piece[];
}

interface Fault {
  place: string;
  cause: string;
  message?: Message;
  placeMessage?: Message;
}
